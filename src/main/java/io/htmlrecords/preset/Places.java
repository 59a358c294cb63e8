package io.htmlrecords.preset;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.chrome.Chrome;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.walk.Role;

/**
 * Says how chrome enters the count from which stable IDs are made, so that a change of mind about
 * one block moves no other block's ID. Stored IDs depend on this.
 */
final class Places {
  /** What these rules suspect has no place in the count. All other chrome keeps its place. */
  private static final ImmutableSet<String> UNCOUNTED =
      Words.setOf(
          """
      unseen profile landmark button source-link line-numbers widget noindex-attribute aria-role aria-hidden
      named-menu table-of-contents jump-links pager links-above-title page-frame numbered-cell""");

  private Places() {}

  /** The role of a box that is left out. */
  static Role ofDropped(Box box, Chrome.Ruling ruling) {
    return !UNCOUNTED.contains(ruling.suspectedBy()) && box.isBlock() && box.rank() == 0
        ? Role.MUTED
        : Role.SKIP;
  }

  /** Whether a box that stays is counted apart from the text around it. */
  static boolean isApart(Box box, Chrome.Ruling ruling) {
    return UNCOUNTED.contains(ruling.suspectedBy())
        && (box.isBlock()
            || (!box.isBesideText() && box.parent().isBlock() && !box.parent().is("pre")));
  }
}
