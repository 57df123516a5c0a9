package dev.exactdraw.jobs.report;

import static org.owasp.encoder.Encode.forHtml;

import dev.exactdraw.internal.Internal;
import java.util.LinkedHashMap;
import java.util.Map;

/** A headline and named findings, written once and shown both in the terminal and in a report. */
@Internal
public final class Facts {
  private final String headline;
  private final Map<String, String> findings = new LinkedHashMap<>();

  public Facts(String headline) {
    this.headline = headline;
  }

  public Facts add(String name, String finding) {
    findings.put(name, finding);
    return this;
  }

  /** The headline, then one aligned line for each finding. */
  public String toText() {
    int width = findings.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder(headline).append('\n');
    findings.forEach(
        (name, finding) ->
            text.append("  " + name + " ".repeat(width - name.length() + 2) + finding + "\n"));
    return text.toString();
  }

  String toHtml() {
    StringBuilder html =
        new StringBuilder("<p class=\"headline\">" + forHtml(headline) + "</p>\n<dl>\n");
    findings.forEach(
        (name, finding) ->
            html.append("<dt>" + forHtml(name) + "</dt><dd>" + forHtml(finding) + "</dd>\n"));
    return html.append("</dl>\n").toString();
  }
}
