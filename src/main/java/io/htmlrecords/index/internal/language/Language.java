package io.htmlrecords.index.internal.language;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.internal.OptionalLibrary;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.jspecify.annotations.Nullable;
import org.tartarus.snowball.SnowballStemmer;

/**
 * One of the languages that Lucene can stem. Its classes are loaded by name, so that a site pays
 * only for its own.
 *
 * @param name as in the names of Lucene's classes
 */
record Language(String code, String name) {
  static final ImmutableList<Language> ALL =
      Words.split(
              """
      en:English de:German fr:French es:Spanish it:Italian pt:Portuguese nl:Dutch ru:Russian sv:Swedish da:Danish
      no:Norwegian fi:Finnish tr:Turkish cs:Czech hu:Hungarian ro:Romanian el:Greek ar:Arabic fa:Persian hi:Hindi
      bn:Bengali id:Indonesian bg:Bulgarian sr:Serbian ca:Catalan gl:Galician eu:Basque et:Estonian lt:Lithuanian
      lv:Latvian ga:Irish hy:Armenian ne:Nepali ta:Tamil te:Telugu ckb:Sorani yi:Yiddish""")
          .stream()
          .map(
              pair ->
                  new Language(
                      pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1)))
          .collect(ImmutableList.toImmutableList());

  private static final ImmutableMap<String, String> ALIASES =
      ImmutableMap.of("nb", "no", "nn", "no", "hr", "sr", "bs", "sr", "ms", "id");
  private static final ImmutableSet<String> COMPOUNDING = Words.setOf("de nl sv da no fi");
  private static final ImmutableSet<String> WITHOUT_SNOWBALL =
      Words.setOf("cs fa bn bg gl lv te ckb");

  /** Lucene's lists are for prose, and lack some of the words with which questions begin. */
  private static final ImmutableMap<String, String> ASKING =
      ImmutableMap.of(
          "en", "can will shall may might must",
          "de", "warum wann wieso wer wem wen tun soll wurde",
          "fr", "comment pourquoi quand où quoi peut peux faire",
          "es", "cómo qué cuál cuándo dónde puedo",
          "it", "cosa quando posso",
          "pt", "onde posso porque",
          "nl", "waarom wanneer welke waar");

  /** The language of a tag such as {@code pt-BR}, or null. */
  static @Nullable Language of(String tag) {
    String first = Ascii.toLowerCase(tag).replaceFirst("(?s)[-_].*", "");
    String code = ALIASES.getOrDefault(first, first);
    return ALL.stream().filter(language -> language.code.equals(code)).findFirst().orElse(null);
  }

  boolean makesCompounds() {
    return COMPOUNDING.contains(code);
  }

  /** Its articles, pronouns and the like, folded. */
  Set<String> smallWords() {
    Set<String> words = new TreeSet<>();
    for (Object word : Iterables.concat(stopWords(), Words.split(ASKING.getOrDefault(code, "")))) {
      words.add(
          String.join(
              "",
              Tokens.terms(
                  word instanceof char[] letters ? new String(letters) : word.toString())));
    }
    words.remove("");
    return words;
  }

  private Set<?> stopWords() {
    try {
      // The analyzer's English list has only a fifth of these.
      InputStream list =
          code.equals("en") ? SnowballFilter.class.getResourceAsStream("english_stop.txt") : null;
      return list != null
          ? WordlistLoader.getSnowballWordSet(list)
          : code.equals("yi")
              ? Set.of()
              : (Set<?>) analyzer().getMethod("getDefaultStopSet").invoke(null);
    } catch (IOException | ReflectiveOperationException e) {
      throw unusable(e);
    }
  }

  /** Takes a word in lower case, with its accents. For one thread. */
  UnaryOperator<String> stemmer() {
    try {
      if (WITHOUT_SNOWBALL.contains(code)) {
        Analyzer analyzer = analyzer().asSubclass(Analyzer.class).getConstructor().newInstance();
        return word -> firstToken(analyzer, word);
      }
      SnowballStemmer stemmer =
          Class.forName("org.tartarus.snowball.ext." + name + "Stemmer")
              .asSubclass(SnowballStemmer.class)
              .getConstructor()
              .newInstance();
      return word -> {
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
      };
    } catch (ReflectiveOperationException e) {
      throw unusable(e);
    }
  }

  private Class<?> analyzer() throws ClassNotFoundException {
    return Class.forName(
        "org.apache.lucene.analysis."
            + (code.equals("cs") ? "cz" : code)
            + "."
            + name
            + "Analyzer");
  }

  private static String firstToken(Analyzer analyzer, String word) {
    try (TokenStream tokens = analyzer.tokenStream("", word)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      return tokens.incrementToken() ? term.toString() : word;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private IllegalStateException unusable(Exception cause) {
    return new IllegalStateException(
        "This Lucene cannot stem " + name + "; use " + OptionalLibrary.STEMMERS.coordinates(),
        cause);
  }
}
