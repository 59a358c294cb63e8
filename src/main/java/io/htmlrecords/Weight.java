package io.htmlrecords;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Where a record stands on its page, for ranking. Immutable. */
@JsonIgnoreProperties(ignoreUnknown = true)
@JsonPropertyOrder({"heading", "position"})
public final class Weight implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int heading;
  private final int position;

  private Weight(int heading, int position) {
    this.heading = heading;
    this.position = position;
  }

  /** A weight with these values. */
  @JsonCreator
  public static Weight of(
      @JsonProperty("heading") int heading, @JsonProperty("position") int position) {
    return new Weight(heading, position);
  }

  /** 100 under no heading, else 90 less 10 for each level: 90 under lvl0, 80 under lvl1. */
  @JsonProperty
  public int heading() {
    return heading;
  }

  /** The record's place on its page, from 0. */
  @JsonProperty
  public int position() {
    return position;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weight that && heading == that.heading && position == that.position;
  }

  @Override
  public int hashCode() {
    return 31 * heading + position;
  }

  @Override
  public String toString() {
    return "Weight{heading=" + heading + ", position=" + position + "}";
  }
}
