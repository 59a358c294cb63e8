package io.htmlrecords.internal.selector;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.selector.CssScanner.Kind;
import io.htmlrecords.internal.selector.CssScanner.Token;
import io.htmlrecords.internal.text.TagBits;
import io.htmlrecords.internal.text.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The tags and classes that a selector's matches must have. It rules out most elements cheaply. */
final class Subjects {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\.?[\\w-]+");

  /** The last compound of one of the selector's alternatives. "" stands for any tag or class. */
  private record Subject(String tag, String className) {}

  private final List<Subject> subjects = new ArrayList<>();
  private final @Nullable Set<String> tags;
  private final TagBits tagBits;

  Subjects(List<Token> tokens) {
    String tag = "";
    String className = "";
    for (Token token : Iterables.concat(tokens, List.of(new Token(Kind.COMMA, ",", 0)))) {
      boolean isPlain = PLAIN_NAME.matcher(token.text()).matches();
      if (token.kind() == Kind.COMMA) {
        subjects.add(new Subject(tag, className));
      }
      if (token.kind() == Kind.COMMA || token.kind() == Kind.COMBINATOR) {
        tag = "";
        className = "";
      } else if (isPlain && token.kind() == Kind.TYPE) {
        tag = Ascii.toLowerCase(token.text());
      } else if (isPlain) {
        className = token.text().substring(1);
      }
    }
    Set<String> named = subjects.stream().map(Subject::tag).collect(Collectors.toSet());
    tags = named.contains("") ? null : named;
    tagBits = new TagBits(named.size());
    named.forEach(name -> tagBits.add(name, 1));
  }

  /** The only tags that can match, or null if any can. */
  @Nullable Set<String> tags() {
    return tags;
  }

  boolean mayInclude(Element element) {
    if (tags != null && tagBits.of(element) == 0) {
      return false;
    }
    for (int i = 0; i < subjects.size(); i++) {
      Subject subject = subjects.get(i);
      if ((subject.tag().isEmpty() || element.nameIs(subject.tag()))
          && (subject.className().isEmpty()
              || Tags.attribute(element, "class").contains(subject.className()))) {
        return true;
      }
    }
    return false;
  }
}
