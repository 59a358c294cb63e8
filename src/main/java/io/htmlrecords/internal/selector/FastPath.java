package io.htmlrecords.internal.selector;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.AllNodeStep;
import org.jaxen.expr.EqualityExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.LogicalExpr;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;
import org.jaxen.saxpath.Axis;
import org.jsoup.nodes.Element;

/**
 * A location path that answers {@code //name} with one scan of the elements. Jaxen's own first
 * lists every node of the page, which costs more than parsing it.
 */
final class FastPath implements LocationPath {
  private static final long serialVersionUID = 1L;
  private static final ImmutableSet<String> BOOLEAN_FUNCTIONS =
      Words.setOf("contains starts-with not boolean");

  private final boolean absolute;
  private final List<Step> steps = new ArrayList<>();
  private final BitSet ignoresPosition = new BitSet();

  FastPath(boolean absolute) {
    this.absolute = absolute;
  }

  @Override
  public void addStep(Step step) {
    steps.add(step);
  }

  @Override
  public List<Step> getSteps() {
    return steps;
  }

  @Override
  public boolean isAbsolute() {
    return absolute;
  }

  @Override
  public String getText() {
    return steps.stream()
        .map(Step::getText)
        .collect(Collectors.joining("/", absolute ? "/" : "", ""));
  }

  @Override
  public Expr simplify() {
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).simplify();
      List<?> predicates = steps.get(i).getPredicates();
      ignoresPosition.set(
          i, predicates.stream().allMatch(p -> ignoresPosition(((Predicate) p).getExpr())));
    }
    return this;
  }

  private static boolean ignoresPosition(Expr test) {
    boolean isNoNumber =
        test instanceof EqualityExpr
            || test instanceof LogicalExpr
            || test instanceof LocationPath
            || (test instanceof FunctionCallExpr call
                && BOOLEAN_FUNCTIONS.contains(call.getFunctionName()));
    return isNoNumber && !test.getText().contains("position(") && !test.getText().contains("last(");
  }

  @Override
  public Object evaluate(Context context) throws JaxenException {
    List<?> nodes = context.getNodeSet();
    if (absolute && !nodes.isEmpty()) {
      nodes = List.of(JsoupNavigator.INSTANCE.getDocumentNode(nodes.get(0)));
    }
    Context stepContext = new Context(context.getContextSupport());
    int i = 0;
    while (i < steps.size() && !nodes.isEmpty()) {
      if (startsDescendantSearch(i)) {
        NameStep step = (NameStep) steps.get(i + 1);
        nodes = descendants(nodes, step, ignoresPosition.get(i + 1), context);
        i += 2;
      } else {
        stepContext.setNodeSet(nodes);
        nodes = steps.get(i).evaluate(stepContext);
        i++;
      }
    }
    return DocumentOrder.sort(nodes);
  }

  private boolean startsDescendantSearch(int index) {
    return steps.get(index) instanceof AllNodeStep any
        && any.getAxis() == Axis.DESCENDANT_OR_SELF
        && any.getPredicates().isEmpty()
        && index + 1 < steps.size()
        && steps.get(index + 1) instanceof NameStep named
        && named.getAxis() == Axis.CHILD;
  }

  private static List<?> descendants(
      List<?> roots, NameStep step, boolean ignoresPosition, Context context)
      throws JaxenException {
    String name = step.getLocalName();
    boolean anyName = name.equals("*");
    // A position counts among the children of one parent.
    Map<Object, List<Element>> groups = new LinkedHashMap<>();
    Element scanned = null;
    for (Object item : DocumentOrder.sort(roots)) {
      if (item instanceof Element root && (scanned == null || !Dom.holds(scanned, root))) {
        scanned = root;
        for (Element at = root.firstElementChild(); at != null; at = Dom.next(at, root)) {
          if (anyName || at.nameIs(name)) {
            Object group = ignoresPosition ? root : requireNonNull(at.parent());
            groups.computeIfAbsent(group, key -> new ArrayList<>()).add(at);
          }
        }
      }
    }
    List<Object> found = new ArrayList<>();
    for (List<Element> group : groups.values()) {
      List<?> passed = group;
      for (Object test : step.getPredicates()) {
        passed =
            step.getPredicateSet()
                .applyPredicate((Predicate) test, passed, context.getContextSupport());
      }
      found.addAll(passed);
    }
    return found;
  }
}
