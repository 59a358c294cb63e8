package io.htmlrecords.preset;

import io.htmlrecords.internal.read.Captions;
import io.htmlrecords.internal.text.VisibleText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Visible text, with what the images in a sentence say. */
final class IllustratedText extends VisibleText {
  private final Captions captions;

  IllustratedText(Captions captions) {
    this.captions = captions;
  }

  @Override
  public void enter(Element element) {
    super.enter(element);
    String description =
        element.nameIs("img") && !element.parentNameIs("a") ? captions.description(element) : null;
    if (description != null) {
      append(new TextNode(" " + description + " "));
    }
  }
}
