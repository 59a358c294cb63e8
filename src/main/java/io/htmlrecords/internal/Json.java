package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Stream;

/** The shared JSON mapper. It has Jackson's defaults, so sizes agree with a caller's own mapper. */
public final class Json {
  public static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** Reads one value, or throws an {@link IllegalArgumentException} that says where it is wrong. */
  public static JsonNode parse(String text) {
    try {
      return MAPPER.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      // The rest of Jackson's message is advice for programmers.
      String why =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\((start marker|for |not recognized)|: enable `| found after value).*",
                  "");
      throw new IllegalArgumentException(
          "not valid JSON" + place + ": " + Words.printable(Words.clip(why, 200)), e);
    }
  }

  public static ObjectNode parseObject(String text) {
    JsonNode json = parse(text);
    checkArgument(!json.isMissingNode(), "is empty; expected a JSON object");
    checkArgument(
        json.isObject(),
        "is %s; expected a JSON object",
        Words.printable(Words.clip(text.strip(), 40)));
    return (ObjectNode) json;
  }

  /** An array's items or an object's values. Jackson's own method for this needs 2.19. */
  public static Stream<JsonNode> values(JsonNode container) {
    return Streams.stream(container);
  }

  /** Gives an object without an objectID a hash of its content as one. */
  public static void ensureId(ObjectNode object) {
    if (!object.hasNonNull("objectID")) {
      object.put("objectID", new Digest().add(object.toString()).take());
    }
  }

  /** What {@link #bytes} cannot pass, found without writing. An escape takes six bytes. */
  public static long mostBytes(JsonNode json) {
    long most = 3 + (json.isContainerNode() ? 0 : 6L * json.asText().length());
    if (json.isObject()) {
      for (Map.Entry<String, JsonNode> field : json.properties()) {
        most += 3 + 6L * field.getKey().length() + mostBytes(field.getValue());
      }
    } else if (json.isArray()) {
      for (JsonNode item : json) {
        most += mostBytes(item);
      }
    }
    return most;
  }

  public static byte[] bytes(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
