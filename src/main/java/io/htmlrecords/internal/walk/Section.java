package io.htmlrecords.internal.walk;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import org.jspecify.annotations.Nullable;

/** A place in a page's outline: a heading or a link target, and those above it. */
public final class Section {
  /** The level of a link target, which any heading ends. */
  public static final int TARGET = Role.LEVELS;

  final @Nullable Section parent;
  public final int level;
  public final @Nullable String anchor;

  /** Names the section for stable IDs: by its own anchor if it has one, else by its path. */
  public final String key;

  private final @Nullable String text;

  private Section(
      @Nullable Section parent,
      int level,
      @Nullable String text,
      @Nullable String anchor,
      String key) {
    this.parent = parent;
    this.level = level;
    this.text = text;
    this.anchor = anchor;
    this.key = key;
  }

  static Section top() {
    return new Section(null, -1, null, null, "");
  }

  /** A section inside this one. */
  Section open(int level, String text, @Nullable String ownAnchor) {
    return new Section(
        this,
        level,
        Strings.emptyToNull(text),
        ownAnchor != null ? ownAnchor : anchor,
        ownAnchor != null ? "#" + ownAnchor : key + "\n" + text);
  }

  /** This section, linked to by another anchor. Its IDs stay the same. */
  public Section linkedTo(@Nullable String other) {
    return new Section(parent, level, text, other, key);
  }

  /** The innermost section that stays open when a heading of this level begins. */
  public Section above(int headingLevel) {
    Section section = this;
    while (section.level >= headingLevel) {
      section = requireNonNull(section.parent);
    }
    return section;
  }

  boolean isWithin(Section other) {
    Section section = this;
    while (section != null && !section.equals(other)) {
      section = section.parent;
    }
    return section != null;
  }

  /** The headings by level. Where entries nest below lvl6, the innermost wins. */
  public @Nullable String[] headings() {
    @Nullable String[] headings = new String[Role.LEVELS];
    for (Section section = this; section.parent != null; section = section.parent) {
      if (section.level < TARGET && headings[section.level] == null) {
        headings[section.level] = section.text;
      }
    }
    return headings;
  }
}
