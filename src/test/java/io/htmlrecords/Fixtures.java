package io.htmlrecords;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Small helpers that tests in several packages use. */
public final class Fixtures {
  public static final Path EXAMPLE_SITE = Path.of("src/example/site");

  private Fixtures() {}

  public static List<String> texts(List<Record> records) {
    return records.stream().filter(r -> r.type().equals("content")).map(Record::text).toList();
  }

  /** The one record with exactly this text. */
  public static Record withText(List<Record> records, String text) {
    List<Record> found = records.stream().filter(r -> r.text().equals(text)).toList();
    assertThat(found).as("records with text \"%s\" in %s", text, records).hasSize(1);
    return found.get(0);
  }

  public static Path write(Path folder, String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  /** Parses JSON that is written with single quotes. */
  public static JsonNode json(String singleQuoted) {
    try {
      return new ObjectMapper().readTree(singleQuoted.replace('\'', '"'));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The value as it reads back from JSON. */
  public static JsonNode asJson(Object value) {
    try {
      ObjectMapper mapper = new ObjectMapper();
      return mapper.readTree(mapper.writeValueAsString(value));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static <T> T reserialized(T value, Class<T> type) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return type.cast(in.readObject());
    }
  }

  /** Copies the example site into a folder, with each page edited. */
  public static Path copyExampleSite(Path folder, UnaryOperator<String> edit) throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLE_SITE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(folder, EXAMPLE_SITE.relativize(file).toString(), edit.apply(Files.readString(file)));
      }
    }
    return folder;
  }
}
