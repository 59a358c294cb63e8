package io.htmlrecords.internal.walk;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Sets;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.text.Visibility;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** An outline that notes what another one leaves out. Only an explanation pays for it. */
public final class Omissions implements Outline {
  private static final String OUTSIDE = "outside-main";

  private final Outline outline;
  private final IdentityHashMap<Element, String> rules = new IdentityHashMap<>();

  public Omissions(Outline outline) {
    this.outline = outline;
  }

  @Override
  public Role roleOf(Element element, Role selected, boolean inText) {
    Role role = outline.roleOf(element, selected, inText);
    if (role == Role.SKIP || role == Role.MUTED) {
      rules.put(element, requireNonNullElse(outline.dropRule(element), Visibility.RULE));
    }
    return role;
  }

  @Override
  public @Nullable String dropRule(Element element) {
    String rule = outline.dropRule(element);
    if (rule != null) {
      rules.put(element, rule);
    }
    return rule;
  }

  @Override
  public boolean isLinkTarget(Element element) {
    return outline.isLinkTarget(element);
  }

  @Override
  public @Nullable String textOf(Element element) {
    return outline.textOf(element);
  }

  @Override
  public void close() {
    outline.close();
  }

  /** What the walk of these roots dropped or never came to, in document order. */
  public List<Verdict> verdicts(Document document, List<Element> roots) {
    Set<Element> walked = Sets.newIdentityHashSet();
    Set<Element> aroundRoots = Sets.newIdentityHashSet();
    for (Element root : roots) {
      walked.add(root);
      aroundRoots.add(root);
      aroundRoots.addAll(root.parents());
    }
    List<Verdict> verdicts = new ArrayList<>();
    Element at = document.firstElementChild();
    while (at != null) {
      Element parent = at.parent();
      if (walked.contains(parent)) {
        walked.add(at);
      }
      String rule = walked.contains(at) || aroundRoots.contains(at) ? rules.get(at) : OUTSIDE;
      boolean isHead = at.nameIs("head");
      if (rule != null && !isHead) {
        verdicts.add(new Verdict(Verdict.DROPPED, rule, at, null));
      }
      at = rule != null || isHead ? Dom.nextOutside(at, document) : Dom.next(at, document);
    }
    return verdicts;
  }
}
