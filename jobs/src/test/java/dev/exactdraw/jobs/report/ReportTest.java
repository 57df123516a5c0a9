package dev.exactdraw.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.report.Chart.Axis;
import dev.exactdraw.jobs.report.Chart.Colour;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String MARKUP = "\"'></script><img src=x onerror=alert(1)>&amp;%s";

  private static Document pageWith(String text) {
    Chart chart =
        Chart.ofCategories(text, text, Axis.log(text), List.of(text))
            .line(text, Colour.RED, new double[] {1})
            .caption(text);
    return Jsoup.parse(
        Report.page(
            text,
            new Report(text, new Facts(text).add(text, text), List.of(chart)).body(),
            List.of(text)));
  }

  @Test
  void textStaysText() {
    Document page = pageWith(MARKUP);

    assertThat(page.getAllElements().stream().map(e -> e.tagName() + e.attributes().size()))
        .containsExactlyElementsOf(
            pageWith("plain").getAllElements().stream()
                .map(e -> e.tagName() + e.attributes().size())
                .toList());
    assertThat(page.select("title, h1, .headline, dt, dd, figure h2, figcaption").eachText())
        .hasSize(7)
        .containsOnly(MARKUP);
    assertThat(page.select(".name").attr("value")).isEqualTo(MARKUP);
    assertThat(page.select(".series").attr("data-label")).isEqualTo(MARKUP);
  }

  @Test
  void loadsNothingAndAllowsOnlyItsOwnScript() throws Exception {
    Document page = pageWith("plain");
    String script = page.select("script").first().data();
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));

    assertThat(page.select("[src], [href]")).isEmpty();
    assertThat(script).contains("var uPlot", "new uPlot(");
    assertThat(page.select("meta[http-equiv]").attr("content"))
        .startsWith("default-src 'none';")
        .endsWith("script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'");
  }

  @Test
  void quotesTheCommandForAShell() {
    String html =
        Report.page(
            "", "", List.of("bin/exactdraw", "poisson({n}/2)", "it's $HOME.csv", "", "--seed=1"));

    assertThat(Jsoup.parse(html).select("code").text())
        .isEqualTo("bin/exactdraw 'poisson({n}/2)' 'it'\\''s $HOME.csv' '' --seed=1");
  }

  @Test
  void leavesGapsForWhatAnAxisCannotShow() {
    double[] ys = {0.25, 0, Double.NaN, 2e23};
    Chart chart =
        new Chart("", Axis.linear(""), Axis.log(""), new double[] {-1, 0, 10, 1e6})
            .points("", Colour.BLUE, ys);
    Document html = Jsoup.parse(chart.toHtml());

    assertThat(html.select(".chart").attr("data-x")).isEqualTo("-1,0,10,1000000");
    assertThat(html.select(".series").attr("value")).isEqualTo("0.25,,,2E+23");
  }

  @Test
  void showsFigures() {
    assertThat(List.of(0.0, 1e-6, 0.01234, 49.97, 123456.7).stream().map(Figures::rounded))
        .containsExactly("0", "1e-6", "0.0123", "50", "123,457");
    assertThat(Figures.amount(new BigDecimal("12345678901234567890.10")))
        .isEqualTo("12,345,678,901,234,567,890.10");
    assertThat(Figures.amount(new BigDecimal("1.2345678e500"))).isEqualTo("1.23457e500");
  }
}
