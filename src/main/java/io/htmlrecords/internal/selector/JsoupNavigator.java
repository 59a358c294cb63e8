package io.htmlrecords.internal.selector;

import com.google.common.collect.Iterators;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.selector.Query.AttributeMatch;
import io.htmlrecords.internal.text.Gap;
import io.htmlrecords.internal.text.Tags;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jaxen.DefaultNavigator;
import org.jaxen.NamedAccessNavigator;
import org.jaxen.XPath;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/** Shows jsoup's own nodes to Jaxen, so that no expression needs a copy of the tree. */
final class JsoupNavigator extends DefaultNavigator implements NamedAccessNavigator {
  static final JsoupNavigator INSTANCE = new JsoupNavigator();
  private static final long serialVersionUID = 1L;

  private JsoupNavigator() {}

  @Override
  public Iterator<?> getChildAxisIterator(Object context) {
    return context instanceof Node node
        ? from(node.firstChild(), Node::nextSibling)
        : Collections.emptyIterator();
  }

  @Override
  public Iterator<?> getChildAxisIterator(
      Object context, String name, @Nullable String prefix, @Nullable String namespace) {
    return Iterators.filter(
        getChildAxisIterator(context), child -> child instanceof Element e && e.nameIs(name));
  }

  @Override
  public Iterator<?> getFollowingSiblingAxisIterator(Object context) {
    return context instanceof Node node
        ? from(node.nextSibling(), Node::nextSibling)
        : Collections.emptyIterator();
  }

  @Override
  public Iterator<?> getPrecedingSiblingAxisIterator(Object context) {
    return context instanceof Node node
        ? from(node.previousSibling(), Node::previousSibling)
        : Collections.emptyIterator();
  }

  @Override
  public Iterator<?> getParentAxisIterator(Object context) {
    Object parent = getParentNode(context);
    return parent == null ? Collections.emptyIterator() : List.of(parent).iterator();
  }

  @Override
  public @Nullable Object getParentNode(Object context) {
    return context instanceof AttributeMatch attribute
        ? attribute.owner()
        : ((Node) context).parent();
  }

  @Override
  public Iterator<?> getAttributeAxisIterator(Object context) {
    if (context instanceof Element element && element.attributesSize() > 0) {
      return Iterators.transform(
          element.attributes().iterator(),
          attribute -> new AttributeMatch(element, attribute.getKey(), attribute.getValue()));
    }
    return Collections.emptyIterator();
  }

  @Override
  public Iterator<?> getAttributeAxisIterator(
      Object context, String name, @Nullable String prefix, @Nullable String namespace) {
    if (context instanceof Element element
        && element.attributesSize() > 0
        && element.attributes().hasKey(name)) {
      return List.of(new AttributeMatch(element, name, Tags.attribute(element, name))).iterator();
    }
    return Collections.emptyIterator();
  }

  @Override
  public Iterator<?> getNamespaceAxisIterator(Object context) {
    return Collections.emptyIterator();
  }

  @Override
  public Object getDocumentNode(Object context) {
    return (context instanceof AttributeMatch match ? match.owner() : (Node) context).root();
  }

  @Override
  public @Nullable Object getElementById(Object context, String id) {
    return Dom.find((Element) getDocumentNode(context), element -> element.id().equals(id));
  }

  @Override
  public String getElementNamespaceUri(Object element) {
    return "";
  }

  @Override
  public String getElementName(Object element) {
    return ((Element) element).normalName();
  }

  @Override
  public String getElementQName(Object element) {
    return getElementName(element);
  }

  @Override
  public String getAttributeNamespaceUri(Object attribute) {
    return "";
  }

  @Override
  public String getAttributeName(Object attribute) {
    return ((AttributeMatch) attribute).name();
  }

  @Override
  public String getAttributeQName(Object attribute) {
    return getAttributeName(attribute);
  }

  @Override
  public boolean isDocument(Object object) {
    return object instanceof Document;
  }

  @Override
  public boolean isElement(Object object) {
    return object instanceof Element && !(object instanceof Document);
  }

  @Override
  public boolean isAttribute(Object object) {
    return object instanceof AttributeMatch;
  }

  @Override
  public boolean isNamespace(Object object) {
    return false;
  }

  @Override
  public boolean isComment(Object object) {
    return object instanceof Comment;
  }

  @Override
  public boolean isText(Object object) {
    return object instanceof TextNode || object instanceof DataNode;
  }

  @Override
  public boolean isProcessingInstruction(Object object) {
    return false;
  }

  @Override
  public String getCommentStringValue(Object comment) {
    return ((Comment) comment).getData();
  }

  @Override
  public String getElementStringValue(Object element) {
    StringBuilder text = new StringBuilder();
    NodeTraversor.traverse(
        (node, depth) -> text.append(isText(node) ? node.nodeValue() : ""), (Node) element);
    return text.toString();
  }

  @Override
  public String getAttributeStringValue(Object attribute) {
    return ((AttributeMatch) attribute).value();
  }

  @Override
  public String getNamespaceStringValue(Object namespace) {
    return "";
  }

  @Override
  public String getTextStringValue(Object text) {
    return ((Node) text).nodeValue();
  }

  @Override
  public String getNamespacePrefix(Object namespace) {
    return "";
  }

  @Override
  public XPath parseXPath(String xpath) {
    throw new UnsupportedOperationException("Only the evaluate() extension, which is off, asks");
  }

  private static Iterator<Node> from(@Nullable Node first, Function<Node, @Nullable Node> step) {
    return new com.google.common.collect.AbstractIterator<>() {
      private @Nullable Node upcoming = first;

      @Override
      protected @Nullable Node computeNext() {
        while (upcoming != null) {
          Node node = upcoming;
          upcoming = step.apply(node);
          if (!(node instanceof Gap)) {
            return node;
          }
        }
        return endOfData();
      }
    };
  }
}
