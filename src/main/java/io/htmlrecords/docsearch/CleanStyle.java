package io.htmlrecords.docsearch;

import io.htmlrecords.Record;
import io.htmlrecords.internal.text.Markup;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import io.htmlrecords.internal.walk.AnchorRule;
import io.htmlrecords.internal.walk.Counting;
import io.htmlrecords.internal.walk.HeadingAnchors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** This library's text, anchors and IDs. */
record CleanStyle(List<String> keptTags) implements Style {
  /** Non-characters stand for a kept tag's brackets, so that page text cannot pass for one. */
  private static final String OPEN = "\uFDD0";

  private static final String CLOSE = "\uFDD1";
  private static final Pattern TAG = Pattern.compile(OPEN + "(/?)([^" + CLOSE + "]*)" + CLOSE);
  private static final Pattern SPACE_INSIDE_TAG =
      Pattern.compile("((?:^| )" + OPEN + "[^/" + CLOSE + "]*" + CLOSE + ") (?=\\S)");

  @Override
  public TextCollector newCollector() {
    return keptTags.isEmpty() ? new VisibleText() : new Keeping(keptTags);
  }

  @Override
  public AnchorRule anchors() {
    return HeadingAnchors.ignoring(anchor -> anchor.startsWith("__"));
  }

  @Override
  public Counting counting() {
    return Counting.MATCHES;
  }

  @Override
  public boolean hides(Element element) {
    return Visibility.hides(element);
  }

  @Override
  public boolean matchesUrlsExactly() {
    return false;
  }

  @Override
  public boolean marksText() {
    return !keptTags.isEmpty();
  }

  @Override
  public String plain(String collected) {
    return TAG.matcher(tidy(collected)).replaceAll("");
  }

  /** A nested match may cut a kept element in two, so tags are balanced here. */
  @Override
  public String escape(String collected) {
    Deque<String> open = new ArrayDeque<>();
    StringBuilder html = new StringBuilder();
    Matcher tag = TAG.matcher(Markup.escape(tidy(collected)));
    while (tag.find()) {
      boolean opens = tag.group(1).isEmpty();
      boolean closes = !opens && tag.group(2).equals(open.peek());
      tag.appendReplacement(html, opens || closes ? "<$1$2>" : "");
      if (opens) {
        open.push(tag.group(2));
      } else if (closes) {
        open.pop();
      }
    }
    tag.appendTail(html);
    open.forEach(name -> html.append("</").append(name).append('>'));
    return html.toString();
  }

  private static String tidy(String collected) {
    return SPACE_INSIDE_TAG.matcher(collected).replaceAll("$1");
  }

  @Override
  public String defaultValue(String text) {
    return text.replaceAll("[\\uFDD0-\\uFDEF]", "");
  }

  @Override
  public Object fieldValue(String collected) {
    return plain(collected);
  }

  @Override
  public boolean keepsBlankRecords() {
    return false;
  }

  @Override
  public String objectId(Record record, Map<String, Object> shownLevels) {
    return record.objectID();
  }

  private static final class Keeping extends VisibleText {
    private final List<String> tags;

    Keeping(List<String> tags) {
      this.tags = tags;
    }

    @Override
    public void enter(Element element) {
      super.enter(element);
      if (tags.contains(element.normalName())) {
        writeVerbatim(OPEN + element.normalName() + CLOSE, true);
      }
    }

    @Override
    public void exit(Element element) {
      if (tags.contains(element.normalName())) {
        writeVerbatim(OPEN + "/" + element.normalName() + CLOSE, false);
      }
      super.exit(element);
    }
  }
}
