package io.htmlrecords.internal.read.facts;

import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the groups around a menu's entry by their shape, whatever the theme calls them. */
public final class MenuGroups {
  private static final int LONGEST_CAPTION = 80;
  private static final int FARTHEST_CAPTION = 500;

  /**
   * A group's name.
   *
   * @param isSure whether the menu's structure confirms that it names a group, and not the menu
   */
  public record Group(String name, boolean isSure, Box box) {}

  private MenuGroups() {}

  /** The groups that hold the entry, widest first. */
  public static List<Group> around(Box entry, Box menu) {
    List<Group> groups = new ArrayList<>();
    for (Box at = entry; at != menu; at = at.parent()) {
      Group group = headOf(at, entry);
      group = group != null ? group : captionBefore(at);
      if (group != null && SectionNames.usable(group.name()) != null) {
        groups.add(0, group);
      }
    }
    return groups;
  }

  /** The link or text that opens the parent, where {@code body} is the sub-menu after it. */
  private static @Nullable Group headOf(Box body, Box entry) {
    Box parent = body.parent();
    if (body.is("li")) {
      // Some menus put a sub-list in an item of its own, after the item that names it.
      Box previous = body.previous();
      return previous != null && label(body).isEmpty()
          ? new Group(label(previous), true, previous)
          : null;
    }
    if (body == entry
        || !(body.is("div") || body.has(MenuGroups::isList) || hasMoreLinks(body, 1))) {
      return null;
    }
    boolean isItem = parent.is("li") || parent.is("details");
    if (isItem && !parent.element().ownText().isEmpty()) {
      return new Group(VisibleText.of(parent.element().ownText()), true, parent);
    }
    Box head = firstWithText(parent);
    boolean opens =
        head != null && head != body && (isItem || !haveOneShape(head, body)) && isCaption(head, 1);
    return head != null && opens && (isItem || hasTwin(parent, head))
        ? new Group(label(head), true, head)
        : null;
  }

  /** The nearest earlier sibling that is text without a link. */
  private static @Nullable Group captionBefore(Box box) {
    Box at = box.previous();
    for (int steps = 0; at != null && steps < FARTHEST_CAPTION; steps++, at = at.previous()) {
      if (isCaption(at, 0) && !at.has(MenuGroups::isToggle) && !label(at).isEmpty()) {
        Box caption = at;
        boolean isSure =
            caption.is("li")
                || caption.is(Hint.GROUP_NAME)
                || caption.parent().children().stream()
                    .anyMatch(
                        other ->
                            other != caption
                                && other.length() > 0
                                && isCaption(other, 0)
                                && haveOneShape(other, caption));
        boolean isPlain = caption.rank() > 0 || caption.is("p") || caption.is("summary");
        return isSure || (isPlain && steps == 0)
            ? new Group(label(caption), isSure, caption)
            : null;
      }
      if (steps > 0 && at.is("li") && at.length() == 0) {
        return null; // A divider ends the group.
      }
    }
    return null;
  }

  /** Whether a neighbour of the group, or of its lone wrapper, opens in the same way. */
  private static boolean hasTwin(Box group, Box head) {
    boolean isWrapped = group.previous() == null && group.next() == null;
    Box wrapper = isWrapped ? group.parent() : group;
    return Stream.of(wrapper.previous(), wrapper.next())
        .filter(Objects::nonNull)
        .map(other -> isWrapped ? other.first() : other)
        .filter(other -> other != null && haveOneShape(other, group))
        .map(MenuGroups::firstWithText)
        .anyMatch(other -> other != null && haveOneShape(other, head));
  }

  private static boolean haveOneShape(Box one, Box other) {
    return one.is(other.tag()) && firstClass(one).equals(firstClass(other));
  }

  private static String firstClass(Box box) {
    return Words.split(box.attribute("class")).stream().findFirst().orElse("");
  }

  private static @Nullable Box firstWithText(Box parent) {
    Box at = parent.first();
    while (at != null && (at.length() == 0 || at.isHidden() || at.is("svg"))) {
      at = at.next();
    }
    return at;
  }

  private static boolean isCaption(Box box, int mostLinks) {
    return box.length() < LONGEST_CAPTION
        && !box.isHidden()
        && !hasMoreLinks(box, mostLinks)
        && !box.has(at -> at.is("kbd") || at.is("select") || at.is("form") || isList(at));
  }

  /** A closed group may be written as its button alone. */
  private static boolean isToggle(Box box) {
    return box.is("button") || box.is("input") || box.element().hasAttr("aria-expanded");
  }

  /** Counts those in closed groups too. */
  private static boolean hasMoreLinks(Box box, int most) {
    int[] left = {most};
    return box.has(
        at -> at.is("a") && at.length() > 0 && at.element().hasAttr("href") && --left[0] < 0);
  }

  /** An item's own words, without those of its sub-menu. */
  public static String label(Box item) {
    String label =
        new VisibleText()
            .read(
                item.element(),
                at ->
                    at.nameIs("ul") || at.nameIs("ol") || at.nameIs("nav") || Visibility.hides(at));
    return Words.strip(label, " :»›>▸▾▼▶❱/|");
  }

  private static boolean isList(Box box) {
    return box.is("ul") || box.is("ol");
  }
}
