package io.htmlrecords.internal.parse;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import io.htmlrecords.internal.Words;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps encoding labels to the charsets that browsers use for them. */
public final class CharsetLabels {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** Browsers read these encodings as the superset that pages really use. */
  private static final ImmutableMap<String, String> SUPERSETS =
      ImmutableMap.of(
          "ISO-8859-1", "windows-1252",
          "US-ASCII", "windows-1252",
          "ISO-8859-9", "windows-1254",
          "TIS-620", "x-windows-874",
          "x-iso-8859-11", "x-windows-874",
          "GB2312", "GB18030",
          "GBK", "GB18030",
          "Big5", "Big5-HKSCS",
          "Shift_JIS", "windows-31j",
          "EUC-KR", "x-windows-949");

  /** Labels that browsers know, and that Java lacks or reads otherwise. */
  private static final Map<String, String> WEB_LABELS = new HashMap<>();

  static {
    alias("UTF-8", "unicode11utf8 unicode20utf8 x-unicode20utf8");
    alias("UTF-16LE", "utf-16 unicode ucs-2 csunicode iso-10646-ucs-2 unicodefeff");
    alias("UTF-16BE", "unicodefffe");
    alias("windows-1252", "x-user-defined");
    alias("ISO-8859-6", "iso-8859-6-e iso-8859-6-i csiso88596e csiso88596i");
    alias("ISO-8859-8", "iso-8859-8-e iso-8859-8-i csiso88598e csiso88598i logical visual");
    alias("KOI8-R", "koi");
    alias("KOI8-U", "koi8-ru");
    alias("x-MacRoman", "macintosh mac csmacintosh x-mac-roman");
    alias("x-MacCyrillic", "x-mac-cyrillic x-mac-ukrainian");
    alias("x-windows-874", "dos-874");
    alias("GBK", "chinese csgb2312 csiso58gb231280 gb_2312 gb_2312-80 iso-ir-58 x-gbk");
    alias("Big5", "cn-big5 x-x-big5");
    alias("EUC-KR", "csksc56011987 iso-ir-149 korean ks_c_5601-1989");
  }

  private static final Pattern ISO_8859 = Pattern.compile("iso[-_]?8859-?(\\d+)");

  private CharsetLabels() {}

  private static void alias(String charset, String labels) {
    Words.split(labels).forEach(label -> WEB_LABELS.put(label, charset));
  }

  /** The charset for a label, or null if it is unknown. */
  public static @Nullable Charset find(String label) {
    String name = Ascii.toLowerCase(label.strip());
    Matcher iso = ISO_8859.matcher(name);
    name = iso.matches() ? "iso-8859-" + iso.group(1) : name.replaceFirst("^x-cp125", "cp125");
    try {
      Charset charset = Charset.forName(WEB_LABELS.getOrDefault(name, name));
      String superset = SUPERSETS.get(charset.name());
      return superset == null ? charset : Charset.forName(superset);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
