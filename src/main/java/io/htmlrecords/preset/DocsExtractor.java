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
import io.htmlrecords.Sections;
import io.htmlrecords.Selector;
import io.htmlrecords.internal.read.PageReader;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.skip.SkipRules;
import io.htmlrecords.internal.site.SiteModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes records from any documentation site, with no selectors. It finds each page's main content,
 * leaves out the chrome, and indexes the rest once. Immutable, thread-safe and serializable.
 *
 * <p>As in DocSearch, lvl0 is the site's section and h1 to h6 are lvl1 to lvl6. Headings get
 * records, IDs are stable, no HTML is kept, and {@code lang} and {@code docsearch:*} meta tags
 * become fields.
 */
public final class DocsExtractor implements Extractor {
  private static final long serialVersionUID = 1L;

  private final HierarchyExtractor walk;

  private final DocsStrategy strategy;

  private DocsExtractor(HierarchyExtractor.Builder walk, DocsStrategy strategy) {
    this.walk = walk.extension(strategy).build();
    this.strategy = strategy;
  }

  /** An extractor with the default settings. */
  public static DocsExtractor create() {
    return builder().build();
  }

  /** A builder that starts with the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * This extractor for the pages of that site. Each page then gives the records that it has in its
   * site.
   */
  public DocsExtractor withSite(LearnedSite learned) {
    PageReader reader = strategy.reader();
    return new DocsExtractor(
        walk.toBuilder(),
        new DocsStrategy(
            new PageReader(
                reader.profiles(), reader.skips(), reader.defaultSection(), learned.site),
            strategy.selectsContent(),
            strategy.addsDetails()));
  }

  /** Whether it has been given a site by {@link #withSite}. */
  public boolean hasSite() {
    return strategy.reader().site().isKnown();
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

  /** Configures a {@link DocsExtractor}. Not thread-safe. */
  public static final class Builder {
    private final HierarchyExtractor.Builder walk =
        HierarchyExtractor.builder()
            .headingRecords(true)
            .keepHtml(false)
            .stableIds(true)
            .content(Selector.none());
    private final List<Generator> profiles = new ArrayList<>();
    private boolean selectsContent;
    private boolean addsDetails;
    private @Nullable String defaultSection;
    private final Set<SkipRules.Sort> skips = EnumSet.allOf(SkipRules.Sort.class);

    private Builder() {
      for (int level = 0; level < Hierarchy.LEVELS; level++) {
        walk.level(level, Selector.none());
      }
    }

    /** Adds a profile. Yours are tried in order, before the built-in ones; a page uses one. */
    public Builder profile(Profile profile) {
      profiles.add(requireNonNull(profile, "profile").generator);
      return this;
    }

    /** Indexes only the main content's elements that match this CSS, and not every block. */
    public Builder content(String css) {
      return content(Selector.css(css));
    }

    /** As {@link #content(String)}, for any selector. */
    public Builder content(Selector selector) {
      walk.content(selector);
      selectsContent = true;
      return this;
    }

    /** Adds CSS for elements to leave out, as if the page did not have them. */
    public Builder exclude(String css) {
      walk.exclude(css);
      return this;
    }

    /** As {@link #exclude(String)}, for any selector. */
    public Builder exclude(Selector selector) {
      walk.exclude(selector);
      return this;
    }

    /** Sets lvl0 for pages whose section is not found. The default is {@code Documentation}. */
    public Builder defaultSection(String name) {
      defaultSection = requireNonNull(name, "name");
      return this;
    }

    /**
     * Whether pages whose robots meta tag says {@code noindex} are skipped. By default they are.
     */
    public Builder skipNoindex(boolean enabled) {
      return skip(SkipRules.Sort.NOINDEX, enabled);
    }

    /** Whether pages that only redirect by a meta tag are skipped. By default they are. */
    public Builder skipRedirects(boolean enabled) {
      return skip(SkipRules.Sort.REDIRECT, enabled);
    }

    /**
     * Whether error and search pages, generated indexes, frames, source listings, and a learned
     * site's listings and copies are skipped. By default they are.
     */
    public Builder skipGenerated(boolean enabled) {
      return skip(SkipRules.Sort.GENERATED, enabled);
    }

    private Builder skip(SkipRules.Sort sort, boolean enabled) {
      if (enabled) {
        skips.add(sort);
      } else {
        skips.remove(sort);
      }
      return this;
    }

    /**
     * Makes one record for each section, as embedding pipelines want. A section over {@code
     * maxLength} chars becomes several. {@link Hierarchy#headings()} gives its heading path. A
     * heading keeps a record of its own only if it has neither content nor subsections.
     */
    public Builder sections(int maxLength) {
      walk.sections(maxLength);
      return this;
    }

    /** As {@link #sections(int)}, with a budget in another unit, an overlap or a heading path. */
    public Builder sections(Sections sections) {
      walk.sections(sections);
      return this;
    }

    /** As {@link HierarchyExtractor.Builder#markdown}. */
    public Builder markdown(boolean enabled) {
      walk.markdown(enabled);
      return this;
    }

    /** Whether records keep their element's HTML. The default is false. */
    public Builder keepHtml(boolean enabled) {
      walk.keepHtml(enabled);
      return this;
    }

    /**
     * Whether records have the fields {@code date}, {@code tags}, {@code keywords} and {@code
     * description}, where the page gives them. The default is false.
     */
    public Builder pageDetails(boolean enabled) {
      addsDetails = enabled;
      return this;
    }

    /** Adds a field whose value is read once from each page. It is null if nothing matches. */
    public Builder pageField(String name, Selector selector) {
      walk.pageField(name, selector);
      return this;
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

    /** Sets a callback that may change or drop each record. */
    public Builder callback(RecordCallback callback) {
      walk.callback(callback);
      return this;
    }

    /**
     * The extractor. Later changes to this builder do not affect it.
     *
     * @throws IllegalArgumentException quoting a bad selector, with the position of its fault
     */
    public DocsExtractor build() {
      PageReader reader =
          new PageReader(
              List.copyOf(profiles), Set.copyOf(skips), defaultSection, SiteModel.UNKNOWN);
      return new DocsExtractor(walk, new DocsStrategy(reader, selectsContent, addsDetails));
    }
  }
}
