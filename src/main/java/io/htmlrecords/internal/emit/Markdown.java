package io.htmlrecords.internal.emit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.walk.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.markdown.MarkdownNodeRendererContext;
import org.commonmark.renderer.markdown.MarkdownNodeRendererFactory;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.jsoup.nodes.Element;

/** Writes one page's passages as GitHub's Markdown. All escaping is commonmark-java's. */
public final class Markdown {
  private static final MarkdownRenderer RENDERER =
      MarkdownRenderer.builder()
          .extensions(List.of(TablesExtension.create()))
          .nodeRendererFactory(new Tildes())
          .build();
  private static final int DEEPEST_NESTING = 8;
  private static final int MOST_COLUMNS = 100;
  private static final Pattern LANGUAGE =
      Pattern.compile(
          "(?:^|\\s)(?:language|lang|highlight(?:-source)?|brush:)[- ](?!default|none|plaintext|wrap)([\\w+#.-]{1,30})");

  private final MarkdownInlines inlines;
  private final IdentityHashMap<Element, Passage> headers = new IdentityHashMap<>();

  public Markdown(String pageUrl, List<Block> blocks) {
    inlines = new MarkdownInlines(pageUrl);
    blocks.stream()
        .flatMap(block -> block.passages().stream())
        .filter(Markdown::isHeader)
        .forEach(row -> headers.putIfAbsent(tableOf(row), row));
  }

  /** A text whose markup is not known. */
  public static String ofText(String text) {
    return new Markdown("", List.of()).of(List.of(bare(text)), Block.CONTENT);
  }

  static Passage bare(String text) {
    return new Passage(new Element("p"), text, List.of());
  }

  private static boolean isHeader(Passage row) {
    Element element = row.element();
    return element.nameIs("tr")
        && element.previousElementSibling() == null
        && (element.parentNameIs("thead")
            || element.children().stream().allMatch(cell -> cell.nameIs("th") || !cell.hasText()));
  }

  private static Element tableOf(Passage row) {
    Element group = requireNonNullElse(row.element().parent(), row.element());
    return group.nameIs("table") ? group : requireNonNullElse(group.parent(), group);
  }

  String of(List<Passage> passages, int level) {
    Document document = new Document();
    IdentityHashMap<Element, Node> containers = new IdentityHashMap<>();
    for (int start = 0, end = 1; start < passages.size(); start = end++) {
      Passage passage = passages.get(start);
      Node node;
      if (level != Block.CONTENT) {
        Heading heading = new Heading();
        heading.setLevel(Ints.constrainToRange(level, 1, 6));
        document.appendChild(inlines.fill(heading, bare(passage.text())));
        continue;
      }
      if (passage.element().nameIs("tr")) {
        while (end < passages.size()
            && passages.get(end).element().nameIs("tr")
            && tableOf(passages.get(end)).equals(tableOf(passage))) {
          end++;
        }
        node = table(passages.subList(start, end));
      } else {
        node = Tags.isPreformatted(passage.element()) ? code(passage) : paragraph(passage);
      }
      append(containerOf(passage.element(), document, containers), node);
    }
    return RENDERER.render(document).strip();
  }

  /** In a tight list, a second paragraph or a table would run into the first. */
  private static void append(Node parent, Node child) {
    Node item = parent;
    while (item instanceof BlockQuote) {
      item = item.getParent();
    }
    boolean isSubList =
        child instanceof BulletList
            && item.equals(parent)
            && parent.getLastChild() instanceof Paragraph;
    if (parent.getFirstChild() != null
        && !isSubList
        && item.getParent() instanceof ListBlock list) {
      list.setTight(false);
    }
    parent.appendChild(child);
  }

  /** The item or quote that holds the element, made with all around it if need be. */
  private static Node containerOf(Element element, Node document, Map<Element, Node> made) {
    Deque<Element> around = new ArrayDeque<>();
    for (Element at = element;
        at != null && !at.nameIs("main") && !at.nameIs("article");
        at = at.parent()) {
      if (at.nameIs("blockquote") || (at.nameIs("li") && at.parent() != null)) {
        around.push(at);
      }
    }
    Node parent = document;
    for (Element at : Iterables.limit(around, DEEPEST_NESTING)) {
      if (at.nameIs("li")) {
        parent = within(parent, requireNonNull(at.parent()), made, () -> list(at));
      }
      parent = within(parent, at, made, at.nameIs("li") ? ListItem::new : BlockQuote::new);
    }
    return parent;
  }

  /**
   * The element's node is reused only while nothing has come after it, which keeps the text in
   * order.
   */
  private static Node within(
      Node parent, Element element, Map<Element, Node> made, Supplier<Node> create) {
    Node node = made.get(element);
    if (node == null || !node.equals(parent.getLastChild())) {
      node = create.get();
      made.put(element, node);
      append(parent, node);
    }
    return node;
  }

  private static Node list(Element firstItem) {
    ListBlock list = new BulletList();
    Element parent = requireNonNull(firstItem.parent());
    if (parent.nameIs("ol")) {
      OrderedList numbered = new OrderedList();
      numbered.setMarkerStartNumber(
          (parent.attr("start").matches("\\d{1,6}") ? Integer.parseInt(parent.attr("start")) : 1)
              + firstItem.elementSiblingIndex());
      list = numbered;
    }
    list.setTight(true);
    return list;
  }

  private Node paragraph(Passage passage) {
    Node paragraph = inlines.fill(new Paragraph(), passage);
    // The renderer escapes every other mark that would begin a list.
    if (paragraph.getFirstChild() instanceof Text text && text.getLiteral().startsWith("+")) {
      HtmlInline backslash = new HtmlInline();
      backslash.setLiteral("\\");
      paragraph.prependChild(backslash);
    }
    return paragraph;
  }

  private static Node code(Passage passage) {
    FencedCodeBlock code = new FencedCodeBlock();
    code.setLiteral(passage.text() + "\n");
    Element at =
        requireNonNullElse(
            Dom.find(passage.element(), inner -> inner.nameIs("code")), passage.element());
    for (int depth = 0;
        at != null && depth < 4 && code.getInfo() == null;
        depth++, at = at.parent()) {
      Matcher named =
          LANGUAGE.matcher(
              at.className()
                  + " lang-"
                  + Tags.attribute(at, "data-lang")
                  + Tags.attribute(at, "data-language"));
      code.setInfo(named.find() ? named.group(1) : null);
    }
    return code;
  }

  /** Rows that were cut from their header get it again. A table with none gets an empty one. */
  private Node table(List<Passage> rows) {
    Passage header = headers.get(tableOf(rows.get(0)));
    boolean hasOwn = header != null && header.element().equals(rows.get(0).element());
    List<List<Passage>> cells = new ArrayList<>();
    if (!hasOwn) {
      cells.add(header == null ? List.of() : cellsOf(header));
    }
    rows.forEach(row -> cells.add(cellsOf(row)));
    int columns = cells.stream().mapToInt(List::size).max().orElse(1);
    TableBlock table = new TableBlock();
    for (int index = 0; index < cells.size(); index++) {
      if (index < 2) {
        table.appendChild(index == 0 ? new TableHead() : new TableBody());
      }
      TableRow row = new TableRow();
      for (int column = 0; column < columns; column++) {
        TableCell cell = new TableCell();
        cell.setHeader(index == 0);
        row.appendChild(
            column < cells.get(index).size()
                ? inlines.fill(cell, cells.get(index).get(column))
                : cell);
        // A last backslash would escape the bar after it.
        if (cell.getLastChild() instanceof Text text && text.getLiteral().endsWith("\\")) {
          text.setLiteral(text.getLiteral() + " ");
        }
      }
      table.getLastChild().appendChild(row);
    }
    return table;
  }

  private static List<Passage> cellsOf(Passage row) {
    List<Passage> cells = new ArrayList<>();
    int start = 0;
    for (Passage.Span span : row.spans()) {
      if (Passage.isCell(span.element()) && span.end() >= start) {
        cells.add(row.slice(start, span.end()));
        start = span.end();
        int more =
            span.element().attr("colspan").matches("[1-9]\\d?")
                ? Integer.parseInt(span.element().attr("colspan")) - 1
                : 0;
        cells.addAll(Collections.nCopies(cells.size() < MOST_COLUMNS ? more : 0, bare("")));
      }
    }
    if (start < row.text().length()) {
      cells.add(row.slice(start, row.text().length()));
    }
    return cells;
  }

  /** GitHub strikes out what is between tildes, so the renderer must escape them too. */
  private static final class Tildes implements MarkdownNodeRendererFactory {
    @Override
    public NodeRenderer create(MarkdownNodeRendererContext context) {
      return new NodeRenderer() {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
          return Set.of();
        }

        @Override
        public void render(Node node) {}
      };
    }

    @Override
    public Set<Character> getSpecialCharacters() {
      return Set.of('~');
    }
  }
}
