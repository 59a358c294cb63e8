package io.htmlrecords;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecordTest {
  private final ObjectMapper mapper = new ObjectMapper();

  @Test
  void plainMapperWritesAndReadsIt() throws IOException {
    Record record =
        HierarchyExtractor.builder()
            .stableIds(true)
            .field("nested", Map.of("numbers", List.of(1L, 5_000_000_000L, 2.5f)))
            .field("nothing", null)
            .build()
            .extract("<h2 id=a>\"A\"</h2><p>😀 &lt;/script&gt;")
            .get(0);

    Record read = mapper.readValue(mapper.writeValueAsBytes(record), Record.class);

    assertThat(read).isEqualTo(record).hasSameHashCodeAs(record);
    assertThat(read).isNotEqualTo(record.toBuilder().text("other").build());
  }

  @Test
  void keysFromALaterVersionAreIgnored() throws IOException {
    String json = "{\"text\":\"x\",\"new\":1,\"weight\":{\"position\":2,\"new\":1}}";

    assertThat(mapper.readValue(json, Record.class).weight().position()).isEqualTo(2);
  }

  @Test
  void fieldsAreCopiedAndUnmodifiable() {
    List<String> tags = new ArrayList<>(List.of("a"));
    Record record = Record.builder().field("tags", tags).build();
    tags.add("b");

    assertThat(record.fields()).isUnmodifiable().containsEntry("tags", List.of("a"));
  }

  @Test
  void fieldThatIsNotJsonIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Record.builder().field("when", Duration.ZERO))
        .withMessageContaining("\"when\" holds a java.time.Duration");
  }
}
