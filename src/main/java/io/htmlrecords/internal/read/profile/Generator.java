package io.htmlrecords.internal.read.profile;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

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
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What is known of one site generator: the compiled form of a profile. Immutable. */
public final class Generator implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What a profile's selectors can point at. */
  public enum Part {
    MARKER,
    MAIN,
    EXCLUDE,
    ENTRIES,
    ROW_START,
    SECTION,
    TITLE,
    GENERATED_PAGE
  }

  private final String name;
  private final boolean makesManuals;
  private final ImmutableList<String> metaNames;
  private final ImmutableMap<Part, List<String>> selectors;
  private final transient Map<Part, List<CssQuery>> alternatives = new EnumMap<>(Part.class);
  private final transient Map<Part, CssQuery> unions = new EnumMap<>(Part.class);

  private final transient @Nullable Pattern generatedPaths;

  private Generator(
      String name,
      boolean makesManuals,
      List<String> metaNames,
      Map<Part, List<String>> selectors) {
    this.makesManuals = makesManuals;
    this.name = name;
    List<String> paths = selectors.get(Part.GENERATED_PAGE);
    generatedPaths =
        paths == null
            ? null
            : Pattern.compile("/(" + String.join("|", paths) + ")(\\.x?html?|/(index\\.html)?)?$");
    this.metaNames = ImmutableList.copyOf(metaNames);
    this.selectors = ImmutableMap.copyOf(Maps.transformValues(selectors, List::copyOf));
    selectors.forEach(
        (part, all) -> {
          if (part == Part.GENERATED_PAGE) {
            return;
          }
          if (part == Part.MAIN || part == Part.SECTION || part == Part.TITLE) {
            alternatives.put(part, all.stream().map(this::compile).toList());
          } else {
            unions.put(part, compile(String.join(", ", all)));
          }
        });
  }

  public static Builder named(String name) {
    return new Builder(name);
  }

  private CssQuery compile(String css) {
    try {
      return CssQuery.compile(css);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Profile " + name + ": " + e.getMessage(), e);
    }
  }

  boolean isNamedIn(String lowerCaseGenerator) {
    return metaNames.stream().anyMatch(lowerCaseGenerator::contains);
  }

  /** The selectors of a part of which the first that matches counts. */
  public List<CssQuery> alternatives(Part part) {
    return alternatives.getOrDefault(part, List.of());
  }

  /** The selectors of a part of which every match counts, as one. */
  public @Nullable CssQuery union(Part part) {
    return unions.get(part);
  }

  public boolean matches(Part part, Element root, Element element) {
    CssQuery query = unions.get(part);
    return query != null && query.matches(root, element);
  }

  public boolean makesManuals() {
    return makesManuals;
  }

  public boolean generates(String path) {
    return generatedPaths != null && generatedPaths.matcher(path).find();
  }

  /** Clears what jsoup has cached on this thread. */
  public void forget() {
    unions.values().forEach(CssQuery::forget);
    alternatives.values().forEach(queries -> queries.forEach(CssQuery::forget));
  }

  private Object readResolve() {
    return new Generator(name, makesManuals, metaNames, selectors);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Every method adds to what earlier calls gave. {@code Profile.Builder} explains most. */
  public static final class Builder {
    private final String name;
    private final List<String> metaNames = new ArrayList<>();
    private final Map<Part, List<String>> selectors = new EnumMap<>(Part.class);

    private boolean makesManuals = true;

    private Builder(String name) {
      this.name = name;
    }

    public Builder generator(String text) {
      metaNames.add(Ascii.toLowerCase(text));
      return this;
    }

    public Builder marker(String css) {
      return add(Part.MARKER, css);
    }

    public Builder main(String css) {
      return add(Part.MAIN, css);
    }

    public Builder exclude(String css) {
      return add(Part.EXCLUDE, css);
    }

    public Builder entries(String css) {
      return add(Part.ENTRIES, css);
    }

    public Builder section(String css) {
      return add(Part.SECTION, css);
    }

    /** Says that the generator also makes blogs and other sites. */
    Builder forAnySite() {
      makesManuals = false;
      return this;
    }

    /** Says which element is the page's title. The first that has text is used. */
    Builder title(String css) {
      return add(Part.TITLE, css);
    }

    /**
     * Skips the pages whose path, less {@code .html}, ends in a match of this regular expression.
     */
    Builder generatedPages(String regex) {
      return add(Part.GENERATED_PAGE, regex);
    }

    /** Marks the first cell of each row, in a table that is a flat grid of elements. */
    Builder rowStart(String css) {
      return add(Part.ROW_START, css);
    }

    private Builder add(Part part, String css) {
      selectors.computeIfAbsent(part, key -> new ArrayList<>()).add(requireNonNull(css, "css"));
      return this;
    }

    public Generator build() {
      checkArgument(
          !metaNames.isEmpty() || selectors.containsKey(Part.MARKER),
          "Profile %s needs a generator or a marker",
          name);
      return new Generator(name, makesManuals, metaNames, selectors);
    }
  }
}
