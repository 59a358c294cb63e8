package io.htmlrecords.internal.parse;

import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.internal.OptionalLibrary;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A guess at the charset of text that declares none and is not UTF-8.
 *
 * @param doubt what to tell the user, or null if the guess is safe
 */
record LegacyCharset(Charset charset, @Nullable String doubt) {
  private static final int LONGEST_SAMPLE = 1 << 16;
  private static final int FEWEST_SURE_BYTES = 40;

  /** Signs that stand for letters when another Latin alphabet is read as windows-1252. */
  private static final Pattern SIGN_IN_WORD =
      Pattern.compile("\\p{L}[³¹¿±¶¼¾¥£¯¦¬]\\p{L}|[øèì][íáý]|ð[ýi]|ý[þm]");

  static LegacyCharset of(byte[] bytes) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    int high = 0;
    int beside = 0;
    for (int i = 0; i < bytes.length && sample.size() < LONGEST_SAMPLE; i++) {
      // Markup would drown the few bytes that tell.
      if (bytes[i] < 0 || (i > 0 && bytes[i - 1] < 0)) {
        sample.write(bytes[i]);
      }
      high += bytes[i] < 0 ? 1 : 0;
      beside +=
          bytes[i] < 0
                  && i > 1
                  && bytes[i - 2] < 0
                  && (bytes[i - 1] < 0 || (bytes[i] == bytes[i - 2] && bytes[i] < (byte) 0x85))
              ? 1
              : 0;
    }
    // Western text has its accents one or two at a time.
    if (5 * beside <= high) {
      boolean isOdd = SIGN_IN_WORD.matcher(new String(bytes, CharsetLabels.WINDOWS_1252)).find();
      return new LegacyCharset(
          CharsetLabels.WINDOWS_1252, isOdd ? doubtOf(CharsetLabels.WINDOWS_1252) : null);
    }
    if (!OptionalLibrary.CHARSET_DETECTOR.isPresent()) {
      return new LegacyCharset(
          CharsetLabels.WINDOWS_1252,
          doubtOf(CharsetLabels.WINDOWS_1252)
              + ", or add "
              + OptionalLibrary.CHARSET_DETECTOR.coordinates());
    }
    Charset found = Detector.detect(sample.toByteArray());
    Charset charset = requireNonNullElse(found, CharsetLabels.WINDOWS_1252);
    return new LegacyCharset(
        charset,
        found == null || high < FEWEST_SURE_BYTES || charset.name().matches("windows-1252|IBM855")
            ? doubtOf(charset)
            : null);
  }

  private static String doubtOf(Charset charset) {
    return "its encoding is not declared, and "
        + charset
        + " is a guess; declare its charset, or save it as UTF-8";
  }

  /** Loaded only if the library is there. */
  private static final class Detector {
    static @Nullable Charset detect(byte[] sample) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(sample);
      detector.dataEnd();
      String name = detector.getDetectedCharset();
      // The two differ only in capitals, and the Mac's is next to extinct.
      return name == null
          ? null
          : CharsetLabels.find(name.equals("MACCYRILLIC") ? "windows-1251" : name);
    }
  }
}
