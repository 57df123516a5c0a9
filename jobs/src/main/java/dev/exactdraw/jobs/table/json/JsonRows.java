package dev.exactdraw.jobs.table.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON Lines: an object a line. The columns are the field names, in order of first appearance. */
public final class JsonRows implements RawRows {
  private record Field(String name, String value, boolean isNumber) {}

  private final JsonFactory parsers;
  private final String file;
  private final TextInput text;
  private final BufferedReader lines;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private long nameCharacters;
  private long line;

  JsonRows(String file, TextInput text, List<String> known, boolean takesNaN) {
    this.parsers =
        JsonFactory.builder()
            .configure(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, takesNaN)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNumberLength(Limits.CELL_CHARACTERS).build())
            .build();
    this.file = file;
    this.text = text;
    this.lines = new BufferedReader(text);
    known.forEach(name -> places.put(Cells.folded(name), addColumn(name)));
  }

  /** Returns the columns met so far. */
  public List<String> names() {
    return List.copyOf(names);
  }

  @Override
  public @Nullable RawRow next() {
    try {
      while (true) {
        text.startRow(++line);
        String read = lines.readLine();
        if (read == null) {
          return null;
        }
        if (read.length() > Limits.ROW_CHARACTERS) {
          throw new InputException(Fault.PAST_A_LIMIT, file, line, Limits.ROW_TOO_LONG);
        }
        String json = Cells.clean(read);
        if (!json.isEmpty()) {
          return parse(json);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RawRow parse(String json) throws IOException {
    Map<String, Field> fields = new LinkedHashMap<>();
    try (JsonParser parser = parsers.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "it does not start with {");
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        Field field = readField(parser, json);
        if (fields.put(Cells.folded(field.name()), field) != null) {
          return faulty(json, "the field " + Cells.shown(field.name()) + " is repeated");
        }
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(field.name() + ' ' + field.value())) {
          return faulty(json, "the field " + Cells.shown(field.name()) + " has a lone surrogate");
        }
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows the object");
      }
    } catch (JsonProcessingException e) {
      int at = e.getLocation() == null ? 1 : e.getLocation().getColumnNr();
      return faulty(json, "not one whole JSON object on a line (see character " + at + ")");
    }
    return arrange(fields);
  }

  private static Field readField(JsonParser parser, String json) throws IOException {
    String name = Cells.clean(parser.currentName());
    JsonToken token = parser.nextToken();

    if (token.isStructStart()) {
      int start = (int) parser.currentTokenLocation().getCharOffset();
      parser.skipChildren();
      int end = (int) parser.currentTokenLocation().getCharOffset() + 1;
      return new Field(name, json.substring(start, end), false);
    }
    String value = token == JsonToken.VALUE_NULL ? "" : Cells.clean(parser.getText());
    return new Field(name, value, token.isNumeric());
  }

  private RawRow arrange(Map<String, Field> fields) {
    List<String> cells = new ArrayList<>(Collections.nCopies(names.size(), ""));
    List<RawRow.@Nullable Stored> numbers =
        new ArrayList<>(Collections.nCopies(names.size(), null));
    fields.forEach(
        (folded, field) -> {
          int place = places.computeIfAbsent(folded, unseen -> addColumn(field.name()));
          if (place == cells.size()) {
            cells.add("");
            numbers.add(null);
          }
          cells.set(place, field.value());
          if (field.isNumber()) {
            numbers.set(place, RawRow.Stored.of(field.value()));
          }
        });
    Limits.check(file, line, cells);
    return new RawRow(line, cells, numbers, null);
  }

  private int addColumn(String name) {
    nameCharacters += name.length();
    if (nameCharacters > Limits.ROW_CHARACTERS) {
      throw new InputException(
          Fault.PAST_A_LIMIT,
          file,
          line,
          "the field names together pass the limit of "
              + Limits.grouped(Limits.ROW_CHARACTERS)
              + " characters");
    }
    names.add(name);
    return names.size() - 1;
  }

  private RawRow faulty(String json, String fault) {
    return new RawRow(line, List.of(json), List.of(), fault);
  }

  @Override
  public void close() {
    text.close();
  }
}
