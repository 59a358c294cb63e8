package io.htmlrecords.cli.option;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.htmlrecords.internal.AtomicFile;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.parse.Decoded;
import io.htmlrecords.internal.parse.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes a record count into a config, and leaves every other byte as it was. */
public final class NbHits {
  private static final String KEY = "nb_hits";

  private NbHits() {}

  public static void update(Path file, long count) throws IOException {
    byte[] bytes = TextFiles.bytes(file);
    Decoded decoded = Decoded.plain(bytes);
    byte[] body = decoded.text().getBytes(decoded.charset());
    int bom = bytes.length - body.length;
    if (bom < 0 || !Arrays.equals(bytes, bom, bytes.length, body, 0, body.length)) {
      throw new IOException(file + ": has invalid bytes, so " + KEY + " was not updated");
    }
    ByteArrayOutputStream updated = new ByteArrayOutputStream();
    updated.write(bytes, 0, bom);
    updated.write(with(decoded.text(), count).getBytes(decoded.charset()));
    AtomicFile.write(file, updated.toByteArray());
  }

  private static String with(String json, long count) throws IOException {
    int start = -1;
    int end = -1;
    try (JsonParser parser = Json.MAPPER.createParser(json.toCharArray())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean isOurs = KEY.equals(parser.currentName());
        if (parser.nextToken().isScalarValue() && isOurs) {
          start = (int) parser.currentTokenLocation().getCharOffset();
          end = start + parser.getText().length() + (json.charAt(start) == '"' ? 2 : 0);
        }
        parser.skipChildren();
      }
    }
    if (start >= 0) {
      return json.substring(0, start) + count + json.substring(end);
    }
    // A new key goes last, indented as the first is.
    String indent = json.substring(json.indexOf('{') + 1, json.indexOf('"'));
    int last = json.substring(0, json.lastIndexOf('}')).stripTrailing().length();
    return json.substring(0, last)
        + ","
        + indent
        + "\""
        + KEY
        + "\": "
        + count
        + json.substring(last);
  }
}
