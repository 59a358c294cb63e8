package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the groups around a menu's entry by their shape, whatever the theme calls them. */
final class MenuGroups {
  private static final int LONGEST_CAPTION = 80;
  private static final int FARTHEST_CAPTION = 500;
  private static final NameSet CAPTION_CLASSES = new NameSet("nav-header part-title header");

  /**
   * A group's name.
   *
   * @param isSure whether the menu's structure confirms that it names a group, and not the menu
   */
  record Group(String name, boolean isSure) {}

  private MenuGroups() {}

  /** The groups that hold the entry, widest first. */
  static List<Group> around(Menus.Entry entry) {
    List<Group> groups = new ArrayList<>();
    for (Element at = entry.element(); !at.equals(entry.menu()); at = requireNonNull(at.parent())) {
      Group group = headOf(at, entry.element());
      group = group != null ? group : captionBefore(at);
      if (group != null && SectionNames.usable(group.name()) != null) {
        groups.add(0, group);
      }
    }
    return groups;
  }

  /** The link or text that opens the parent, where {@code body} is the sub-menu after it. */
  private static @Nullable Group headOf(Element body, Element entry) {
    Element parent = requireNonNull(body.parent());
    if (body.nameIs("li")) {
      // Some menus put a sub-list in an item of its own, after the item that names it.
      Element previous = body.previousElementSibling();
      return previous != null && label(body).isEmpty() ? new Group(label(previous), true) : null;
    }
    boolean isItem = parent.nameIs("li") || parent.nameIs("details");
    if (body.equals(entry)
        || !(isList(body)
            || Dom.find(body, MenuGroups::isList) != null
            || linkCount(body) > 1
            || body.nameIs("div"))) {
      return null;
    }
    Element head = firstWithText(parent);
    if (isItem && !parent.ownText().isEmpty()) {
      return new Group(VisibleText.of(parent.ownText()), true);
    }
    if (head == null
        || head.equals(body)
        || isList(head)
        || (!isItem && haveOneShape(head, body))
        || !isCaption(head, 1)) {
      return null;
    }
    boolean isSure = isItem || hasTwin(parent, head);
    return isSure ? new Group(label(head), true) : null;
  }

  /** The nearest earlier sibling that is text without a link. */
  private static @Nullable Group captionBefore(Element element) {
    Element at = element.previousElementSibling();
    for (int steps = 0;
        at != null && steps < FARTHEST_CAPTION;
        steps++, at = at.previousElementSibling()) {
      if (isCaption(at, 0) && Dom.find(at, MenuGroups::isToggle) == null && !label(at).isEmpty()) {
        Element caption = at;
        boolean isSure =
            caption.nameIs("li")
                || CAPTION_CLASSES.anyIn(caption.className())
                || caption.siblingElements().stream()
                    .anyMatch(
                        other ->
                            haveOneShape(other, caption) && isCaption(other, 0) && other.hasText());
        boolean isPlain =
            Tags.headingRank(caption) > 0 || caption.nameIs("p") || caption.nameIs("summary");
        return isSure || (isPlain && steps == 0) ? new Group(label(caption), isSure) : null;
      }
      if (steps > 0 && at.nameIs("li") && !at.hasText()) {
        return null; // A divider ends the group.
      }
    }
    return null;
  }

  /** Whether a neighbour of the group, or of its lone wrapper, opens in the same way. */
  private static boolean hasTwin(Element group, Element head) {
    boolean isWrapped =
        group.previousElementSibling() == null && group.nextElementSibling() == null;
    Element wrapper = isWrapped ? requireNonNullElse(group.parent(), group) : group;
    return Stream.of(wrapper.previousElementSibling(), wrapper.nextElementSibling())
        .filter(Objects::nonNull)
        .map(other -> isWrapped ? other.firstElementChild() : other)
        .filter(other -> other != null && haveOneShape(other, group))
        .map(MenuGroups::firstWithText)
        .anyMatch(other -> other != null && haveOneShape(other, head));
  }

  private static boolean haveOneShape(Element one, Element other) {
    return one.nameIs(other.normalName()) && firstClass(one).equals(firstClass(other));
  }

  private static String firstClass(Element element) {
    List<String> names = Words.split(Tags.attribute(element, "class"));
    return names.isEmpty() ? "" : names.get(0);
  }

  private static @Nullable Element firstWithText(Element parent) {
    Element at = parent.firstElementChild();
    while (at != null && (!at.hasText() || Visibility.hides(at))) {
      at = at.nextElementSibling();
    }
    return at;
  }

  private static boolean isCaption(Element element, int mostLinks) {
    return Lengths.isShorterThan(element, LONGEST_CAPTION)
        && linkCount(element) <= mostLinks
        && !Visibility.hides(element)
        && Dom.find(
                element,
                at -> at.nameIs("kbd") || at.nameIs("select") || at.nameIs("form") || isList(at))
            == null;
  }

  /** A closed group may be written as its button alone. */
  private static boolean isToggle(Element element) {
    return element.nameIs("button") || element.nameIs("input") || element.hasAttr("aria-expanded");
  }

  /** 0, 1, or 2 for more. */
  private static int linkCount(Element root) {
    int count = 0;
    for (Element at = root; at != null && count < 2; at = Dom.next(at, root)) {
      count += at.nameIs("a") && at.hasAttr("href") && at.hasText() ? 1 : 0;
    }
    return count;
  }

  /** An item's own words, without those of its sub-menu. */
  static String label(Element item) {
    String label =
        new VisibleText().read(item, at -> isList(at) || at.nameIs("nav") || Visibility.hides(at));
    return Words.strip(label, " :»›>▸▾▼▶❱/|");
  }

  private static boolean isList(Element element) {
    return element.nameIs("ul") || element.nameIs("ol");
  }
}
