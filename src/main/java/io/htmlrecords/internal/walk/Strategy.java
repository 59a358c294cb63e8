package io.htmlrecords.internal.walk;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.BiConsumer;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Chooses the rules for each page. Immutable, like the extractor that holds it. */
public interface Strategy extends Serializable {
  /** Looks at the page once its exclusions have been taken out. */
  PageRules rulesFor(Document document, String url);

  /**
   * Lets this library's packages give an extractor's builder a strategy, which is not public API.
   * The builder's class registers the setter when it loads.
   */
  final class Access {
    private static volatile @Nullable BiConsumer<Object, Strategy> setter;

    private Access() {}

    public static void register(BiConsumer<Object, Strategy> builderSetter) {
      setter = builderSetter;
    }

    public static <B> B install(B builder, Strategy strategy) {
      requireNonNull(setter).accept(builder, strategy);
      return builder;
    }
  }
}
