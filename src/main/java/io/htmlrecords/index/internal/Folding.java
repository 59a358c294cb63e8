package io.htmlrecords.index.internal;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.Words;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes the spellings of a word equal. words.js does the same in the browser. */
public final class Folding {
  /** Accents, Hebrew points, and Arabic vowel marks and stretching. */
  private static final Pattern MARKS =
      Pattern.compile("[\\u0300-\\u036F\\u0591-\\u05C7\\u0640\\u064B-\\u065F\\u0670]");

  /** Letters that Unicode does not take apart, each before what people type for it. */
  private static final ImmutableList<String> PLAIN =
      ImmutableList.copyOf(
          Words.split("ßss æae œoe þth łl øo đd ðd ħh ıi ςσ \u0649\u064A \u0629\u0647"));

  private Folding() {}

  /** Lower case, without marks or compatibility forms such as full-width letters. */
  public static String fold(String word) {
    int bits = 0;
    for (int i = 0; i < word.length(); i++) {
      bits |= word.charAt(i);
    }
    if (bits < 0x80) {
      return word.toLowerCase(Locale.ROOT);
    }
    String bare = MARKS.matcher(Normalizer.normalize(word, Normalizer.Form.NFKD)).replaceAll("");
    String folded = Normalizer.normalize(bare, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    for (String pair : PLAIN) {
      if (folded.indexOf(pair.charAt(0)) >= 0) {
        folded = folded.replace(pair.substring(0, 1), pair.substring(1));
      }
    }
    // No term has a space, though one ligature stands for several words.
    return folded.replace(" ", "");
  }
}
