package dev.exactdraw.jobs.output.typed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** An object a line. A number keeps all its digits. */
final class JsonLinesWriter implements TypedWriter {
  private final JsonGenerator json;
  private final List<Field> fields;

  JsonLinesWriter(OutputStream out, List<Field> fields) throws IOException {
    this.json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    this.fields = fields;
  }

  @Override
  public void write(List<String> cells) throws IOException {
    json.writeStartObject();
    for (int i = 0; i < cells.size(); i++) {
      json.writeFieldName(fields.get(i).name());
      write(cells.get(i), fields.get(i).type());
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void write(String cell, Field.Type type) throws IOException {
    if (cell.isEmpty()) {
      json.writeNull();
    } else if (type == Field.Type.BOOLEAN) {
      json.writeBoolean(Boolean.parseBoolean(cell));
    } else if (type == Field.Type.TEXT
        || type == Field.Type.DATE
        || Character.isLetter(cell.charAt(cell.length() - 1))) {
      // JSON has no number for nan or inf.
      json.writeString(cell);
    } else {
      json.writeNumber(cell);
    }
  }

  @Override
  public void finish() throws IOException {
    json.flush();
  }
}
