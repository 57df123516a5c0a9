package dev.exactdraw.jobs.report;

import static org.owasp.encoder.Encode.forHtml;

import dev.exactdraw.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A headline and named findings, written once and shown both in the terminal and in a report. */
@Internal
public final class Facts {
  private final String headline;
  private final Map<String, String> findings = new LinkedHashMap<>();

  private final List<List<String>> table = new ArrayList<>();

  public Facts(String headline) {
    this.headline = headline;
  }

  public Facts add(String name, String finding) {
    findings.put(name, finding);
    return this;
  }

  /** Adds a row to a table that follows the headline. Its first row names the columns. */
  public Facts row(List<String> cells) {
    table.add(cells);
    return this;
  }

  /** The headline, then one aligned line for each finding. */
  public String toText() {
    int width = findings.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder(headline).append('\n');
    appendTable(text);
    findings.forEach(
        (name, finding) ->
            text.append("  " + name + " ".repeat(width - name.length() + 2) + finding + "\n"));
    return text.toString();
  }

  private void appendTable(StringBuilder text) {
    int[] widths = new int[table.isEmpty() ? 0 : table.get(0).size()];
    Arrays.setAll(
        widths, i -> table.stream().mapToInt(cells -> cells.get(i).length()).max().orElse(0));
    for (List<String> cells : table) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - cells.get(i).length());
        text.append("  ").append(i == 0 ? cells.get(i) + padding : padding + cells.get(i));
      }
      text.append('\n');
    }
  }

  private String tableHtml() {
    StringBuilder html = new StringBuilder();
    for (List<String> cells : table) {
      String tag = html.isEmpty() ? "th" : "td";
      html.append("<tr>");
      cells.forEach(cell -> html.append("<" + tag + ">" + forHtml(cell) + "</" + tag + ">"));
      html.append("</tr>\n");
    }
    return table.isEmpty() ? "" : "<div class=\"table\"><table>\n" + html + "</table></div>\n";
  }

  String toHtml() {
    StringBuilder html =
        new StringBuilder(
            "<p class=\"headline\">" + forHtml(headline) + "</p>\n" + tableHtml() + "<dl>\n");
    findings.forEach(
        (name, finding) ->
            html.append("<dt>" + forHtml(name) + "</dt><dd>" + forHtml(finding) + "</dd>\n"));
    return html.append("</dl>\n").toString();
  }
}
