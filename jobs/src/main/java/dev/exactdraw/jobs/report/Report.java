package dev.exactdraw.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.owasp.encoder.Encode.forHtml;

import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One HTML page that opens offline: findings, charts, and the command that reproduces them. All
 * text is escaped, and the page's own policy lets it load nothing and run no other script.
 */
@Internal
public record Report(String title, Facts facts, List<Chart> charts) {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
      <title>%s</title>
      <style>%s</style>
      </head>
      <body>
      <h1>%s</h1>
      %s<h2>To reproduce</h2>
      <pre><code>%s</code></pre>
      <script>%s</script>
      </body>
      </html>
      """;

  /** The findings and the charts, as HTML. */
  public String body() {
    return facts.toHtml()
        + "<noscript><p>The charts need JavaScript.</p></noscript>\n"
        + charts.stream().map(Chart::toHtml).collect(Collectors.joining());
  }

  /** A section that shows a text as it is. */
  public static String listing(String heading, String text) {
    return "<h2>" + forHtml(heading) + "</h2>\n<pre><code>" + forHtml(text) + "</code></pre>\n";
  }

  /** The page, for a run made by the given words of a command line. */
  static String page(String title, String body, List<String> command) {
    // A browser hashes the script after it has made every line end a line feed.
    String script =
        String.join(
                "\n",
                "/* uPlot: " + resource(UPLOT + "LICENSE") + " */",
                resource(UPLOT + "dist/uPlot.iife.min.js"),
                resource("report.js"))
            .replace("\r\n", "\n");
    return PAGE.formatted(
        sha256(script),
        forHtml(title),
        resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"),
        forHtml(title),
        body,
        forHtml(command.stream().map(Report::forShell).collect(Collectors.joining(" "))),
        script);
  }

  private static String forShell(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String resource(String name) {
    try (InputStream in = Report.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
