package io.htmlrecords.internal.read.facts;

/** How much of each thing an element shows. Lengths leave out white space and what is hidden. */
public abstract class Totals {
  int length;
  int linkLength;
  int prose;
  int sentences;
  int written;
  int code;
  int links;
  int pageLinks;
  int pagerLinks;
  int looseLinks;
  int looseLinkLength;
  int headings;
  int buttons;
  int fields;
  int images;

  Totals() {}

  final void add(Totals inner) {
    length += inner.length;
    linkLength += inner.linkLength;
    prose += inner.prose;
    sentences += inner.sentences;
    written += inner.written;
    code += inner.code;
    links += inner.links;
    pageLinks += inner.pageLinks;
    pagerLinks += inner.pagerLinks;
    looseLinks += inner.looseLinks;
    looseLinkLength += inner.looseLinkLength;
    headings += inner.headings;
    buttons += inner.buttons;
    fields += inner.fields;
    images += inner.images;
  }

  public int length() {
    return length;
  }

  /** The length outside links. */
  public int plain() {
    return length - linkLength;
  }

  /** The length in long runs, code and cells. */
  public int prose() {
    return prose;
  }

  /** The length of the blocks that are long, or end as a sentence does. */
  public int sentences() {
    return sentences;
  }

  /** The length of the sentences, and of the code, cells, paragraphs and items without links. */
  public int written() {
    return written;
  }

  /** The length in {@code pre}. */
  public int code() {
    return code;
  }

  public int links() {
    return links;
  }

  /** The links to places on this page. */
  public int pageLinks() {
    return pageLinks;
  }

  /** The links that say that they lead to the next page, the previous one, or a translation. */
  public int pagerLinks() {
    return pagerLinks;
  }

  public int headings() {
    return headings;
  }

  public int buttons() {
    return buttons;
  }

  public int fields() {
    return fields;
  }

  public int images() {
    return images;
  }

  public boolean isMostlyLinks(double share) {
    return links + linkLength > 0 && linkLength >= share * length;
  }

  /** How much is there to be clicked, as a length: controls, and links outside sentences. */
  public int furniture() {
    return looseLinkLength + 20 * looseLinks + 60 * (buttons + fields);
  }

  /** Whether it is written text, with next to nothing to click. */
  public boolean isText() {
    return written > 4 * furniture() && (sentences > 0 || 2 * written > length);
  }
}
