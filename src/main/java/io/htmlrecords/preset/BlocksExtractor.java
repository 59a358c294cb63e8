package io.htmlrecords.preset;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.Decision;
import io.htmlrecords.Extraction;
import io.htmlrecords.Extractor;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.RecordCallback;
import io.htmlrecords.Selector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The record strategy of Sentry's global search: a record for each paragraph, code block, whole
 * list and {@code data-index} element, and none for headings. Immutable, thread-safe and
 * serializable.
 *
 * <p>lvl0 and the field {@code title} are the page's title; h1 to h3 are lvl1 to lvl3. The {@code
 * sentry} format writes the deepest of these as the section.
 */
public final class BlocksExtractor implements Extractor {
  private static final long serialVersionUID = 1L;

  private final HierarchyExtractor walk;

  private BlocksExtractor(HierarchyExtractor walk) {
    this.walk = walk;
  }

  /** An extractor with the default settings. */
  public static BlocksExtractor create() {
    return builder().build();
  }

  /** A builder that starts with the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public List<Record> extract(Page page) {
    return walk.extract(page);
  }

  @Override
  public Extraction inspect(Page page) {
    return walk.inspect(page);
  }

  @Override
  public List<Decision> explain(Page page) {
    return walk.explain(page);
  }

  /** Configures a {@link BlocksExtractor}. Not thread-safe. */
  public static final class Builder {
    private final HierarchyExtractor.Builder walk =
        HierarchyExtractor.builder().keepHtml(false).stableIds(true).content(Selector.none());
    private @Nullable String root;

    private Builder() {
      for (int level = 0; level < Hierarchy.LEVELS; level++) {
        walk.level(level, Selector.none());
      }
    }

    /** Reads only inside this CSS. The default is the page's main element, else all of it. */
    public Builder root(String css) {
      root = requireNonNull(css, "css");
      return this;
    }

    /** Adds CSS for elements to leave out, as if the page did not have them. */
    public Builder exclude(String css) {
      walk.exclude(css);
      return this;
    }

    /** Sets words that find these records although the text lacks them. */
    public Builder keywords(List<String> keywords) {
      return field("keywords", keywords);
    }

    /** Sets the slugs of the platforms that the pages are about. */
    public Builder platforms(List<String> slugs) {
      return field("platforms", slugs);
    }

    /** Sets the SDK's slug, such as {@code acme.javascript}. */
    public Builder sdk(String slug) {
      return field("sdk", slug);
    }

    /** Sets the framework's slug, such as {@code acme.javascript.react}. */
    public Builder framework(String slug) {
      return field("framework", slug);
    }

    /** Whether the pages are outdated, and should be found last. The default is false. */
    public Builder legacy(boolean legacy) {
      return field("legacy", legacy);
    }

    /**
     * Adds a field with the same value on every record.
     *
     * @param value a string, number, boolean, null, or a collection or map of these
     */
    public Builder field(String name, @Nullable Object value) {
      walk.field(name, value);
      return this;
    }

    /** Sets a callback that may change or drop each record, such as to set fields by page. */
    public Builder callback(RecordCallback callback) {
      walk.callback(callback);
      return this;
    }

    /**
     * The extractor. Later changes to this builder do not affect it.
     *
     * @throws IllegalArgumentException quoting a bad selector, with the position of its fault
     */
    public BlocksExtractor build() {
      return new BlocksExtractor(walk.extension(new BlocksStrategy(root)).build());
    }
  }
}
