package io.htmlrecords;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.Role;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The headings above a record, from lvl0 (the widest) to lvl6, as plain text. Immutable. */
public final class Hierarchy implements Serializable {
  /** How many levels there are. */
  public static final int LEVELS = Role.LEVELS;

  private static final long serialVersionUID = 1L;

  private final @Nullable String[] levels;

  private Hierarchy(@Nullable String[] levels) {
    this.levels = levels;
  }

  /**
   * A hierarchy with these headings from lvl0 on. A null, or a missing value, is an unset level.
   */
  public static Hierarchy of(@Nullable String... levels) {
    checkArgument(levels.length <= LEVELS, "A hierarchy has 7 levels, not %s", levels.length);
    return new Hierarchy(Arrays.copyOf(levels, LEVELS));
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Hierarchy fromJson(Map<String, String> json) {
    return of(IntStream.range(0, LEVELS).mapToObj(n -> json.get("lvl" + n)).toArray(String[]::new));
  }

  @JsonValue
  Map<String, @Nullable String> toJson() {
    Map<String, @Nullable String> json = new LinkedHashMap<>();
    for (int level = 0; level < LEVELS; level++) {
      json.put(Block.typeOf(level), levels[level]);
    }
    return json;
  }

  /** The heading at a level from 0 to 6, or null if that level is unset. */
  public @Nullable String level(int level) {
    return levels[Objects.checkIndex(level, LEVELS)];
  }

  /** The headings that are set, widest first. */
  public List<String> headings() {
    return Arrays.stream(levels).filter(Objects::nonNull).toList();
  }

  /** The number of the deepest level that is set, or -1 if none is. */
  public int deepestLevel() {
    int level = LEVELS - 1;
    while (level >= 0 && levels[level] == null) {
      level--;
    }
    return level;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hierarchy that && Arrays.equals(levels, that.levels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(levels);
  }

  /** The headings, such as {@code Guide > Install}. */
  @Override
  public String toString() {
    return String.join(" > ", headings());
  }
}
