package io.htmlrecords.preset;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.Plan;
import io.htmlrecords.internal.walk.Role;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Takes the outermost blocks whole, under the last h1, h2 or h3. */
final class BlocksStrategy implements HierarchyExtractor.Extension {
  private static final long serialVersionUID = 1L;
  private static final ImmutableSet<String> BLOCKS = Words.setOf("p pre ul ol li");
  private static final int DEEPEST_SECTION = 3;

  private final @Nullable String rootCss;
  private final transient CssQuery root;

  BlocksStrategy(@Nullable String rootCss) {
    this.rootCss = rootCss;
    this.root = CssQuery.compile(requireNonNullElse(rootCss, "main, [role=main]"));
  }

  @Override
  public Plan planFor(Document document, String url) {
    List<Element> roots = Dom.outermost(root.elements(document));
    if (roots.isEmpty() && rootCss == null) {
      roots = List.of(document);
    }
    String title = PageMeta.of(document).title();
    if (title == null) {
      title = VisibleText.ofFirstH1(document);
    }
    return Plan.within(roots, new Blocks())
        .fallback(0, title)
        .fields(title == null ? Map.of() : Map.of("title", title))
        .build();
  }

  private Object readResolve() {
    return new BlocksStrategy(rootCss);
  }

  private static final class Blocks implements Outline {

    @Override
    public Role roleOf(Element element, Role selected, boolean inText) {
      if (hides(element)) {
        return Role.SKIP;
      }
      if (opensSection(element)) {
        return Role.heading(Tags.headingRank(element));
      }
      if (!BLOCKS.contains(element.normalName()) && !element.hasAttr("data-index")) {
        return Role.NONE;
      }
      // Flattening a list of sections would lose their links.
      return Dom.find(element, Blocks::opensSection) == null ? Role.WHOLE : Role.BLOCK;
    }

    private static boolean opensSection(Element element) {
      int rank = Tags.headingRank(element);
      return rank > 0 && rank <= DEEPEST_SECTION;
    }

    @Override
    public @Nullable String dropRule(Element element) {
      if (element.hasAttr("data-noindex")) {
        return "noindex-attribute";
      }
      boolean isNavigation =
          element.nameIs("nav") || Tags.attribute(element, "role").equals("navigation");
      return isNavigation ? "navigation" : Outline.super.dropRule(element);
    }
  }
}
