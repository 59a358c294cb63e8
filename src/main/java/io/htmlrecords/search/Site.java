package io.htmlrecords.search;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.index.SearchIndex;
import java.util.ArrayList;
import java.util.List;

/** One site of a {@link GlobalSearch}: its indexes, and the biases that apply to it. Immutable. */
public final class Site {
  final String slug;
  final String name;
  final List<SearchIndex> indexes;
  final boolean pathBias;
  final boolean platformBias;
  final boolean legacyBias;

  private Site(Builder builder) {
    slug = builder.slug;
    name = builder.name;
    indexes = List.copyOf(builder.indexes);
    pathBias = builder.pathBias;
    platformBias = builder.platformBias;
    legacyBias = builder.legacyBias;
  }

  /** Starts a site with its first index. */
  public static Builder builder(String slug, SearchIndex index) {
    return new Builder(requireNonNull(slug, "slug")).index(index);
  }

  /** Configures a {@link Site}. Not thread-safe. */
  public static final class Builder {
    private final String slug;
    private final List<SearchIndex> indexes = new ArrayList<>();
    private String name;
    private boolean pathBias;
    private boolean platformBias = true;
    private boolean legacyBias = true;

    private Builder(String slug) {
      this.slug = slug;
      this.name = slug;
    }

    /** Sets the name to show. The default is the slug. */
    public Builder name(String name) {
      this.name = requireNonNull(name, "name");
      return this;
    }

    /** Adds an index, whose hits follow those of the earlier ones. */
    public Builder index(SearchIndex index) {
      indexes.add(requireNonNull(index, "index"));
      return this;
    }

    /** Whether pages at or below the search's path come first. The default is false. */
    public Builder pathBias(boolean enabled) {
      pathBias = enabled;
      return this;
    }

    /** Whether the search's platform, then its parent, come next. The default is true. */
    public Builder platformBias(boolean enabled) {
      platformBias = enabled;
      return this;
    }

    /** Whether legacy records come last. The default is true. */
    public Builder legacyBias(boolean enabled) {
      legacyBias = enabled;
      return this;
    }

    /** The site. */
    public Site build() {
      return new Site(this);
    }
  }
}
