package io.htmlrecords.internal.selector;

import com.google.common.base.Strings;
import io.htmlrecords.internal.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.FunctionContext;
import org.jaxen.JaxenException;
import org.jaxen.JaxenHandler;
import org.jaxen.SimpleNamespaceContext;
import org.jaxen.SimpleVariableContext;
import org.jaxen.UnresolvableException;
import org.jaxen.XPathFunctionContext;
import org.jaxen.expr.DefaultXPathFactory;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.Step;
import org.jaxen.expr.UnionExpr;
import org.jaxen.expr.VariableReferenceExpr;
import org.jaxen.saxpath.SAXPathException;
import org.jaxen.saxpath.XPathSyntaxException;
import org.jaxen.saxpath.base.XPathReader;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A compiled XPath 1.0 expression. */
public final class XPathQuery implements Query {
  /** Without Jaxen's extensions, one of which would open URLs. */
  private static final FunctionContext FUNCTIONS = new XPathFunctionContext(false);

  private static final ContextSupport SUPPORT =
      new ContextSupport(
          new SimpleNamespaceContext(),
          FUNCTIONS,
          new SimpleVariableContext(),
          JsoupNavigator.INSTANCE);

  private final String source;
  private final Expr expression;
  private final boolean givesNodes;

  private XPathQuery(String source) throws SAXPathException {
    JaxenHandler handler = new JaxenHandler();
    Factory factory = new Factory(source);
    handler.setXPathFactory(factory);
    XPathReader reader = new XPathReader();
    reader.setXPathHandler(handler);
    reader.parse(source);
    factory.checkArguments();
    this.source = source;
    this.expression = handler.getXPathExpr().getRootExpr();
    this.givesNodes = evaluate(new Document("")) instanceof List;
  }

  /** Compiles XPath, or throws an {@link IllegalArgumentException} that says where it is wrong. */
  public static XPathQuery compile(String xpath) {
    try {
      return new XPathQuery(xpath);
    } catch (XPathSyntaxException e) {
      int index = e.getPosition() < 0 ? xpath.length() : e.getPosition();
      throw Query.invalid("XPath", xpath, index, Problems.describe(e));
    } catch (SAXPathException | ClassCastException | StackOverflowError e) {
      throw Query.invalid("XPath", xpath, 0, Problems.describe(e));
    }
  }

  /** False for an expression that computes a string, number or boolean. */
  public boolean givesNodes() {
    return givesNodes;
  }

  @Override
  public List<Object> select(Element root) {
    try {
      Object result = evaluate(root);
      return result instanceof List<?> nodes
          ? Collections.unmodifiableList(nodes)
          : List.of(result);
    } catch (JaxenException e) {
      throw new IllegalArgumentException("XPath \"" + source + "\" failed: " + e.getMessage(), e);
    }
  }

  private Object evaluate(Element root) throws JaxenException {
    Context context = new Context(SUPPORT);
    context.setNodeSet(List.of(root));
    return expression.evaluate(context);
  }

  /** Swaps in faster paths and unions, and refuses now what Jaxen would refuse on some page. */
  private static final class Factory extends DefaultXPathFactory {
    private final String source;
    private final List<FunctionCallExpr> calls = new ArrayList<>();

    Factory(String source) {
      this.source = source;
    }

    @Override
    public LocationPath createAbsoluteLocationPath() {
      return new FastPath(true);
    }

    @Override
    public LocationPath createRelativeLocationPath() {
      return new FastPath(false);
    }

    @Override
    public UnionExpr createUnionExpr(Expr left, Expr right) {
      return new Union(left, right);
    }

    @Override
    public FunctionCallExpr createFunctionCallExpr(String prefix, String name)
        throws JaxenException {
      refusePrefix(prefix);
      try {
        FUNCTIONS.getFunction(null, null, name);
      } catch (UnresolvableException e) {
        throw invalid(name, "XPath 1.0 has no function " + name + "()");
      }
      calls.add(super.createFunctionCallExpr(prefix, name));
      return calls.get(calls.size() - 1);
    }

    /**
     * Makes each call once with empty node sets, which suit any parameter, to test their number.
     */
    void checkArguments() {
      Context context = new Context(SUPPORT);
      context.setNodeSet(List.of(new Element("html")));
      for (FunctionCallExpr call : calls) {
        try {
          FUNCTIONS
              .getFunction(null, null, call.getFunctionName())
              .call(context, Collections.nCopies(call.getParameters().size(), List.of()));
        } catch (JaxenException e) {
          throw invalid(call.getFunctionName() + "(", Problems.describe(e));
        }
      }
    }

    @Override
    public Step createNameStep(int axis, String prefix, String name) throws JaxenException {
      refusePrefix(prefix);
      return super.createNameStep(axis, prefix, name);
    }

    @Override
    public VariableReferenceExpr createVariableReferenceExpr(String prefix, String name) {
      throw invalid("$", "there are no variables");
    }

    private void refusePrefix(String prefix) {
      if (!Strings.isNullOrEmpty(prefix)) {
        throw invalid(prefix + ":", "there are no namespace prefixes");
      }
    }

    private IllegalArgumentException invalid(String part, String why) {
      return Query.invalid("XPath", source, Math.max(0, source.indexOf(part)), why);
    }
  }

  private record Union(Expr left, Expr right) implements UnionExpr {
    @Override
    public Expr getLHS() {
      return left;
    }

    @Override
    public Expr getRHS() {
      return right;
    }

    @Override
    public String getOperator() {
      return "|";
    }

    @Override
    public String getText() {
      return "(" + left.getText() + " | " + right.getText() + ")";
    }

    @Override
    public Expr simplify() {
      return new Union(left.simplify(), right.simplify());
    }

    @Override
    public Object evaluate(Context context) throws JaxenException {
      if (left.evaluate(context) instanceof List<?> first
          && right.evaluate(context) instanceof List<?> second) {
        List<Object> both = new ArrayList<>(first);
        both.addAll(second);
        return DocumentOrder.sort(both);
      }
      throw new JaxenException("both sides of | must be nodes");
    }
  }
}
