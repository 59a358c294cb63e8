package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import org.jsoup.nodes.Node;

/** Refuses a jsoup that is too old, before a method that it lacks is called. */
public final class JsoupVersion {
  private static final boolean IS_RECENT =
      Arrays.stream(Node.class.getMethods())
          .anyMatch(method -> method.getName().equals("nodeValue"));

  private JsoupVersion() {}

  public static void require() {
    checkState(
        IS_RECENT,
        "html-records needs org.jsoup:jsoup:1.21.2 or later, and your build has chosen an older one");
  }
}
