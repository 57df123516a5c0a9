package dev.exactdraw.jobs.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class RowFormatTest {
  @Test
  void formulasStayTextAndNumbersStayNumbers() {
    String[] cells = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "-7", "-0.25", "-1e-3", "-5%", "-", "a=b"};
    assertThat(RowFormat.forOutput("-", false).line(cells))
        .isEqualTo("'=1+1,'+A1,'-2+3,'@SUM(A1),-7,-0.25,-1e-3,-5%,-,a=b");
    assertThat(RowFormat.forOutput("out.TSV", true).line(cells))
        .isEqualTo(String.join("\t", cells));
  }

  @Test
  void csvLibraryReadsRawRowsBack() throws IOException {
    Random random = new Random(1);
    String alphabet = "a,\t\"\n\r= é";
    for (int i = 0; i < 500; i++) {
      List<String> cells =
          Stream.generate(
                  () ->
                      random
                          .ints(random.nextInt(5), 0, alphabet.length())
                          .mapToObj(at -> alphabet.substring(at, at + 1))
                          .collect(Collectors.joining()))
              .limit(3)
              .toList();
      char delimiter = random.nextBoolean() ? ',' : '\t';
      String line = new RowFormat(delimiter, true).line(cells);
      CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
      assertThat(CSVParser.parse(line, format).getRecords().get(0).toList()).isEqualTo(cells);
    }
  }
}
