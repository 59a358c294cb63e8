package io.htmlrecords;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.internal.emit.Budget;
import java.io.Serializable;
import java.util.List;

/**
 * How a page is cut into sections, as for embedding. Immutable and serializable.
 *
 * <pre>{@code
 * Sections sections = Sections.of(256).countedBy(tokenizer::count).withOverlap(30).withHeadingPath();
 * }</pre>
 */
public final class Sections implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Counter CHARS = String::length;

  /** Measures text, as a model's tokenizer does. It must be thread-safe. */
  @FunctionalInterface
  public interface Counter extends Serializable {
    /** The text's size. */
    int count(String text);
  }

  private final int limit;
  private final Counter counter;
  private final int overlap;
  private final boolean hasHeadingPath;
  private final int minimum;
  private final boolean dropsLinks;

  private Sections(
      int limit,
      Counter counter,
      int overlap,
      boolean hasHeadingPath,
      int minimum,
      boolean dropsLinks) {
    checkArgument(limit >= 2, "A section's length must be at least 2, not %s", limit);
    checkArgument(
        overlap >= 0 && overlap < limit,
        "The overlap must be from 0 to less than the section's length of %s, not %s",
        limit,
        overlap);
    checkArgument(
        minimum >= 0 && minimum <= limit,
        "The minimum must be from 0 to the section's length of %s, not %s",
        limit,
        minimum);
    this.minimum = minimum;
    this.dropsLinks = dropsLinks;
    this.limit = limit;
    this.counter = requireNonNull(counter, "counter");
    this.overlap = overlap;
    this.hasHeadingPath = hasHeadingPath;
  }

  /** Sections whose {@linkplain #textOf text} has at most this many chars. */
  public static Sections of(int limit) {
    return new Sections(limit, CHARS, 0, false, 0, false);
  }

  /** These sections, with the limit and the overlap in another unit. */
  public Sections countedBy(Counter counter) {
    return new Sections(limit, counter, overlap, hasHeadingPath, minimum, dropsLinks);
  }

  /**
   * These sections, each part beginning with the whole sentences, up to this size, that end the
   * part before it.
   */
  public Sections withOverlap(int size) {
    return new Sections(limit, counter, size, hasHeadingPath, minimum, dropsLinks);
  }

  /**
   * These sections, with a first line such as {@code Guides > Install} that counts against the
   * limit.
   */
  public Sections withHeadingPath() {
    return new Sections(limit, counter, overlap, true, minimum, dropsLinks);
  }

  /**
   * These sections, where one below this size joins its neighbours, under their common heading.
   * Their own headings become part of the text.
   */
  public Sections withMinimum(int size) {
    return new Sections(limit, counter, overlap, hasHeadingPath, size, dropsLinks);
  }

  /**
   * These sections, with Markdown that has the words of links and images, and not their addresses.
   */
  public Sections withoutLinks() {
    return new Sections(limit, counter, overlap, hasHeadingPath, minimum, true);
  }

  boolean keepsLinks() {
    return !dropsLinks;
  }

  /**
   * What to embed, and what is within the limit: any heading path, then the Markdown or else the
   * text.
   */
  public String textOf(Record record) {
    return pathOf(record.hierarchy()) + requireNonNullElse(record.markdown(), record.text());
  }

  /** The widest headings give way, so that the path takes at most half of the room. */
  private String pathOf(Hierarchy hierarchy) {
    List<String> headings = hasHeadingPath ? hierarchy.headings() : List.of();
    for (int first = 0; first < headings.size(); first++) {
      String path = String.join(" > ", headings.subList(first, headings.size())) + "\n\n";
      if (counter.count(path) <= limit / 2) {
        return path;
      }
    }
    return "";
  }

  Budget budgetFor(Hierarchy hierarchy) {
    String path = pathOf(hierarchy);
    return new Budget(
        text -> counter.count(path.isEmpty() ? text : path + text) <= limit,
        text -> overlap > 0 && counter.count(text) <= overlap,
        minimum == 0 ? null : text -> counter.count(text) < minimum);
  }
}
