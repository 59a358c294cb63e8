package io.htmlrecords.preset;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.read.profile.Generator;
import java.io.Serializable;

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

  final Generator generator;

  private Profile(Generator generator) {
    this.generator = generator;
  }

  /** Starts a profile. Its name appears in error messages. */
  public static Builder builder(String name) {
    return new Builder(requireNonNull(name, "name"));
  }

  /** The profile's name. */
  @Override
  public String toString() {
    return generator.toString();
  }

  /** Configures a {@link Profile}. Every method adds to what earlier calls gave. */
  public static final class Builder {
    private final Generator.Builder parts;

    private Builder(String name) {
      parts = Generator.named(name);
    }

    /** Recognizes pages whose generator meta tag holds this text, in any letter case. */
    public Builder generator(String text) {
      parts.generator(text);
      return this;
    }

    /** Recognizes pages that have an element matching this CSS. */
    public Builder marker(String css) {
      parts.marker(css);
      return this;
    }

    /** Says which element holds the content. The first selector that matches is used. */
    public Builder main(String css) {
      parts.main(css);
      return this;
    }

    /** Leaves these elements out of the content. */
    public Builder exclude(String css) {
      parts.exclude(css);
      return this;
    }

    /**
     * Makes these elements, such as API signatures, headings one level below the current one. An
     * entry lasts until the next one beside it, or the end of its parent.
     */
    public Builder entries(String css) {
      parts.entries(css);
      return this;
    }

    /** Says which element names the site's section, for lvl0. The first that has text is used. */
    public Builder section(String css) {
      parts.section(css);
      return this;
    }

    /**
     * The profile.
     *
     * @throws IllegalArgumentException if a selector is bad, or no page could be recognized
     */
    public Profile build() {
      return new Profile(parts.build());
    }
  }
}
