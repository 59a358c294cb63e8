package io.htmlrecords.preset;

import io.htmlrecords.internal.text.VisibleText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Visible text, with what the images in a sentence say. */
final class IllustratedText extends VisibleText {
  private final DocsOutline outline;

  IllustratedText(DocsOutline outline) {
    this.outline = outline;
  }

  @Override
  public void enter(Element element) {
    super.enter(element);
    String text = element.nameIs("img") ? outline.textOfImage(element) : null;
    if (text != null) {
      append(new TextNode(text));
    }
  }
}
