package io.htmlrecords.preset;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.htmlrecords.internal.selector.CssQuery;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link DocsExtractor} should know about one site generator or theme, beyond what the HTML's
 * semantics say. Every part is optional but the means to recognize a page. Immutable.
 *
 * <pre>{@code
 * Profile.builder("acme").generator("AcmeDocs").main("#text").exclude(".promo").build()
 * }</pre>
 */
public final class Profile implements Serializable {
  private static final long serialVersionUID = 1L;

  private enum Part {
    MARKER,
    MAIN,
    EXCLUDE,
    ENTRIES,
    ROW_START,
    SECTION
  }

  private final String name;
  private final ImmutableList<String> generators;
  private final ImmutableMap<Part, List<String>> selectors;

  final transient @Nullable CssQuery marker;
  final transient List<CssQuery> main;
  final transient @Nullable CssQuery exclude;
  final transient @Nullable CssQuery entries;
  final transient @Nullable CssQuery rowStart;
  final transient List<CssQuery> section;

  private Profile(String name, List<String> generators, Map<Part, List<String>> selectors) {
    this.name = name;
    this.generators = ImmutableList.copyOf(generators);
    this.selectors = ImmutableMap.copyOf(Maps.transformValues(selectors, List::copyOf));
    marker = union(Part.MARKER);
    main = each(Part.MAIN);
    exclude = union(Part.EXCLUDE);
    entries = union(Part.ENTRIES);
    rowStart = union(Part.ROW_START);
    section = each(Part.SECTION);
  }

  /** Starts a profile. Its name appears in error messages. */
  public static Builder builder(String name) {
    return new Builder(requireNonNull(name, "name"));
  }

  private List<CssQuery> each(Part part) {
    return requireNonNullElse(selectors.get(part), List.<String>of()).stream()
        .map(this::compile)
        .toList();
  }

  private @Nullable CssQuery union(Part part) {
    List<String> all = selectors.get(part);
    return all == null ? null : compile(String.join(", ", all));
  }

  private CssQuery compile(String css) {
    try {
      return CssQuery.compile(css);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Profile " + name + ": " + e.getMessage(), e);
    }
  }

  boolean isNamedIn(String lowerCaseGenerator) {
    return generators.stream().anyMatch(lowerCaseGenerator::contains);
  }

  private Object readResolve() {
    return new Profile(name, generators, selectors);
  }

  /** The profile's name. */
  @Override
  public String toString() {
    return name;
  }

  /** Configures a {@link Profile}. Every method adds to what earlier calls gave. */
  public static final class Builder {
    private final String name;
    private final List<String> generators = new ArrayList<>();
    private final Map<Part, List<String>> selectors = new EnumMap<>(Part.class);

    private Builder(String name) {
      this.name = name;
    }

    /** Recognizes pages whose generator meta tag holds this text, in any letter case. */
    public Builder generator(String text) {
      generators.add(Ascii.toLowerCase(text));
      return this;
    }

    /** Recognizes pages that have an element matching this CSS. */
    public Builder marker(String css) {
      return add(Part.MARKER, css);
    }

    /** Says which element holds the content. The first selector that matches is used. */
    public Builder main(String css) {
      return add(Part.MAIN, css);
    }

    /** Leaves these elements out of the content. */
    public Builder exclude(String css) {
      return add(Part.EXCLUDE, css);
    }

    /**
     * Makes these elements, such as API signatures, headings one level below the current one. An
     * entry lasts until the next one beside it, or the end of its parent.
     */
    public Builder entries(String css) {
      return add(Part.ENTRIES, css);
    }

    /** Says which element names the site's section, for lvl0. The first that has text is used. */
    public Builder section(String css) {
      return add(Part.SECTION, css);
    }

    /** Marks the first cell of each row, in a table that is a flat grid of elements. */
    Builder rowStart(String css) {
      return add(Part.ROW_START, css);
    }

    private Builder add(Part part, String css) {
      selectors.computeIfAbsent(part, key -> new ArrayList<>()).add(requireNonNull(css, "css"));
      return this;
    }

    /**
     * The profile.
     *
     * @throws IllegalArgumentException if a selector is bad, or no page could be recognized
     */
    public Profile build() {
      checkArgument(
          !generators.isEmpty() || selectors.containsKey(Part.MARKER),
          "Profile %s needs a generator or a marker",
          name);
      return new Profile(name, generators, selectors);
    }
  }
}
