package io.htmlrecords.internal.read;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the names of a site's parts from the other words in its menus. */
final class SectionNames {
  private static final int LONGEST_NAME = 80;
  private static final ImmutableSet<String> MEANINGLESS =
      Words.setOf(
          """
      home homepage menu navigation contents tableofcontents onthispage index mainmenu more main top
      sectionnavigation sitenavigation mainnavigation sidebar search pages links quicklinks chapters
      documentationoverview relatedtopics inthissection youarehere previous prev up back startseite
      accueil inicio início главная 首页 主页 首頁 目录 ホーム 目次 홈""");
  private static final ImmutableSet<String> LANGUAGES =
      Words.setOf(
          """
      en english englishus deutsch français español italiano português portuguêsbrasil nederlands
      polski čeština svenska dansk norsk suomi magyar română türkçe ελληνικά русский українська 中文
      简体中文 繁體中文 繁体中文 正體中文 日本語 한국어 العربية עברית فارسی ไทย tiếngviệt bahasaindonesia""");
  private static final Pattern VERSION =
      Pattern.compile(
          "(?i)((v|version|release)\\.?:?\\s*)?\\d+(\\.(\\d+|x))+([-+.]?\\w+)*(\\s*\\(.*\\))?|(v|version\\s*)\\d+|latest|stable|next|master|nightly|unreleased");

  private SectionNames() {}

  /** The name, or null if no section can be called that. */
  static @Nullable String usable(@Nullable String name) {
    if (name == null || name.length() > LONGEST_NAME) {
      return null;
    }
    String letters = Words.letters(name);
    return letters.isEmpty()
            || MEANINGLESS.contains(letters)
            || isSwitch(name)
            || Colophons.hasDate(name)
        ? null
        : name;
  }

  /** Whether the name is a version's or a language's. */
  static boolean isSwitch(String name) {
    return isVersion(name) || LANGUAGES.contains(Words.letters(name));
  }

  static boolean isVersion(String name) {
    return name.length() <= LONGEST_NAME && VERSION.matcher(name).matches();
  }
}
