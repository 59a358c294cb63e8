package io.htmlrecords.internal.read.facts;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The one pass that measures a page. */
final class Survey {
  /** A shorter run of text is a label or a line of data, unless it ends as a sentence. */
  private static final int SHORTEST_PROSE = 50;

  private static final int SHORTEST_ITEM = 12;
  private static final NameSet PAGER_RELATIONS = new NameSet("next prev previous up alternate");
  private static final ImmutableSet<String> PAGER_KEYS = Words.setOf("n p N P");

  final List<Box> boxes = new ArrayList<>();
  final List<Element> scripts = new ArrayList<>();
  final List<Box> marked = new ArrayList<>();
  private final List<Box> pageLinks = new ArrayList<>();
  private final Address address;
  private @Nullable Box link;
  private @Nullable Box hidden;

  Survey(Document document, Address address) {
    this.address = address;
    Box box = open(document, null);
    Node node = document.firstChild();
    while (node != null || box.index() > 0) {
      if (node == null) {
        close(box);
        node = box.element().nextSibling();
        box = box.parent();
      } else if (node instanceof Element element) {
        box = open(element, box);
        node = box.isHidden && Tags.isUnrendered(element) ? null : element.firstChild();
      } else {
        if (node instanceof TextNode text) {
          count(text.getWholeText(), box);
        }
        node = node.nextSibling();
      }
    }
    box.end = boxes.size();
    markCited();
  }

  private Box open(Element element, @Nullable Box parent) {
    Box box = new Box(boxes, element, parent);
    boxes.add(box);
    if (parent != null) {
      box.previous = parent.last;
      parent.last = box;
    }
    // Highlighted code is most of many a page, and its tokens have a class of a letter or two.
    if (box.is("span")
        && element.attributesSize() == 1
        && isToken(element.attributes().get("class"))) {
      box.hasOnlyClass = true;
      return box;
    }
    box.isHidden = Visibility.hides(element);
    hidden = hidden == null && isUnread(box) ? box : hidden;
    if (element.attributesSize() > 0) {
      String classes = box.attribute("class");
      box.hasOnlyClass = element.attributesSize() == 1 && !classes.isEmpty();
      box.hints =
          Vocabulary.hintsIn(classes) | (box.isBlock() && !box.hasOnlyClass ? hintsOfId(box) : 0);
      if (!box.hasOnlyClass && isMarked(element)) {
        marked.add(box);
      }
    }
    switch (box.tag()) {
      case "a" -> openLink(box);
      case "h1", "h2", "h3", "h4", "h5", "h6" -> box.headings = 1;
      case "button" -> box.buttons = 1;
      case "textarea" -> box.fields = 1;
      case "input" -> box.fields = box.attribute("type").equals("hidden") ? 0 : 1;
      case "img" -> box.images = 1;
      case "script" -> scripts.add(element);
      default -> {}
    }
    return box;
  }

  private static boolean isToken(String classes) {
    return !classes.isEmpty()
        && classes.length() <= 3
        && !classes.startsWith("l")
        && !classes.startsWith("ad")
        && !classes.equals("sig");
  }

  private static boolean isMarked(Element element) {
    for (Attribute attribute : element.attributes()) {
      if (attribute.getKey().startsWith("data-pagefind-")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnread(Box box) {
    return box.isHidden || box.is("svg") || box.is("head");
  }

  /** A section's id only repeats its title, which may be "Sidebar". */
  private static long hintsOfId(Box box) {
    String id = box.attribute("id");
    long hints = id.isEmpty() ? 0 : Vocabulary.hintsIn(id) & ~Vocabulary.STYLES;
    if (hints == 0 || box.is("dt") || box.rank() > 0) {
      return 0;
    }
    if (box.is("section") || box.element().hasClass("section")) {
      return hints & Hint.COMMENTS.bit();
    }
    Element first = box.element().firstElementChild();
    boolean repeatsTitle =
        first != null
            && Tags.headingRank(first) > 0
            && Words.letters(id).equals(Words.letters(VisibleText.of(first)));
    return repeatsTitle ? hints & (Hint.MENU.bit() | Hint.COMMENTS.bit()) : hints;
  }

  private void openLink(Box box) {
    String href = box.attribute("href");
    boolean isInPage = address.isInPage(href);
    // A heading's link to itself is not navigation.
    if (href.isEmpty() || (isInPage && box.parent().headings > 0 && box.parent().rank() > 0)) {
      return;
    }
    link = link == null ? box : link;
    box.links = 1;
    box.block().ownLinks += isShownIn(box.block()) ? 1 : 0;
    if (isInPage) {
      box.pageLinks = 1;
      pageLinks.add(box);
    }
    if (box.element().attributesSize() > 1
        && (PAGER_RELATIONS.anyIn(box.attribute("rel"))
            || PAGER_KEYS.contains(box.attribute("accesskey")))) {
      box.pagerLinks = 1;
    }
  }

  /** False inside something hidden that stands within the block's text. */
  private boolean isShownIn(Box block) {
    return hidden == null || hidden.index() <= block.index();
  }

  private void count(String text, Box box) {
    int length = Lengths.of(text);
    if (length == 0) {
      return;
    }
    box.length += length;
    box.linkLength += link == null ? 0 : length;
    Box block = box.block();
    if (isShownIn(block)) {
      block.ownLength += length;
      block.ownLinkLength += link == null ? 0 : length;
      block.isSentence = link == null ? endsSentence(text) : block.isSentence && length < 4;
    }
  }

  private static boolean endsSentence(String text) {
    int at = text.length() - 1;
    while (at > 0 && (text.charAt(at) <= ' ' || "\u00A0)\"'”’»」）".indexOf(text.charAt(at)) >= 0)) {
      at--;
    }
    return ".!?。！？؟।".indexOf(text.charAt(at)) >= 0;
  }

  private void close(Box box) {
    box.end = boxes.size();
    link = box == link ? null : link;
    hidden = box == hidden ? null : hidden;
    if (box.ownLength + box.ownLinks > 0) {
      sortOwnText(box);
    }
    box.code = box.is("pre") ? box.length : box.code;
    if (!isUnread(box)) {
      box.parent().add(box);
    } else if (box.is("svg") && box.length >= SHORTEST_PROSE) {
      box.parent().length += box.length; // A diagram, not an icon.
    }
  }

  private static void sortOwnText(Box block) {
    int plain = block.ownLength - block.ownLinkLength;
    boolean isData = block.is("pre") || block.is("td");
    boolean isHeading = Tags.headingRank(block.element()) > 0;
    boolean isLong = plain >= SHORTEST_PROSE && 4 * plain > block.ownLinkLength;
    block.isSentence = !isHeading && (isLong || (block.isSentence && plain > 3));
    block.ownProse = isData || (plain >= SHORTEST_PROSE && !isHeading) ? plain : 0;
    block.prose += block.ownProse;
    block.sentences += block.isSentence ? block.ownLength : 0;
    boolean isItem = plain >= SHORTEST_ITEM && (block.is("p") || block.is("li"));
    if (block.isSentence
        || block.is("pre")
        || (block.ownLinks == 0 && (isData || isItem || block.is("dd")))) {
      block.written += block.isSentence ? block.ownLength : plain;
    } else {
      block.looseLinks += block.ownLinks;
      block.looseLinkLength += block.ownLinkLength;
    }
  }

  private void markCited() {
    Set<String> ids = new HashSet<>();
    for (Box source : pageLinks) {
      if (source.block().isSentence) {
        String href = source.attribute("href");
        ids.add(Urls.decode(href.substring(href.indexOf('#') + 1)));
      }
    }
    ids.remove("");
    for (int i = 0; i < boxes.size() && !ids.isEmpty(); i++) {
      Box box = boxes.get(i);
      if (ids.remove(box.attribute("id")) || (box.is("a") && ids.remove(box.attribute("name")))) {
        for (Box at = box; !at.isCited; at = at.parent()) {
          at.isCited = true;
        }
      }
    }
  }
}
