package io.htmlrecords.internal.read.facts;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The vocabulary of text: what a few words hint at. A phrase is never enough to drop text. */
public enum Phrase {
  DATE(
      "(19|20)\\d\\d, \\p{L}+\\.? \\d|(19|20)\\d\\d[-/.年] ?\\d\\d?[-/.月] ?\\d|\\d\\d?[-/.]\\d\\d?[-/.](19|20)\\d\\d|\\d\\d?(\\.|,|th|st|nd|rd)? (\\p{L}+\\.? )?(de )?(19|20)\\d\\d"),
  UPDATED(
      "(?iu)(this page was |page )?last (updated?|modified|edited|changed|published|reviewed)\\b.*|(updated|modified|generated) (on|at)\\b.*\\d.*|(zuletzt|letzte|dernière|última|последн|最后|最後|上次|最終|마지막).*\\d.*"),
  MAKER(
      "(?i)(©|copyright\\b|\\(c\\) ?\\d|(site |documentation |this \\w+ was )?(generated|built|created|made|powered|produced|developed) (by|with|using|on)\\b).*"),
  CREDIT(
      "(?i)©|\\b(credits?|photos?|images?|illustration|source|foto|copyright)( by\\b|:|/)|getty|reuters|\\b(AP|AFP|EPA)\\b"),
  QUESTION("[?？؟]"),
  VERSION(
      "(?i)((v|version|release)\\.?:?\\s*)?\\d+(\\.(\\d+|x))+([-+.]?\\w+)*(\\s*\\(.*\\))?|(v|version\\s*)\\d+|latest|stable|next|master|nightly|unreleased"),

  // The rest are for a text's letters alone.
  NOT_FOUND(
      "404|(oops|error)?(404)?(this)?(page|file)?(couldnotbe|not)found(404)?|(404)?(seitenichtgefunden|pageintrouvable|pagenontrouvée|páginan(o|ão)encontrada|paginanontrovata|страницаненайдена|页面未找到|页面不存在|ページが見つかりません)"),
  SEARCH("search(results|the(docs|documentation))?"),
  SOURCE("(view|show|expand|goto)?(source|src)(code|file)?(ongithub)?|(defined|declared)in"),
  /** Says nothing without the text that it introduces. */
  BARE_LABEL(
      Words.setOf(
          """
      note notes tip hint info warning caution important danger attention seealso example examples
      parameters returns throws raises""")),
  /** Stands in a menu, and names no part of a site. */
  MENU_WORD(
      Words.setOf(
          """
      home homepage sitemap menu navigation contents tableofcontents onthispage index mainmenu more main top
      sectionnavigation sitenavigation mainnavigation sidebar search pages links quicklinks chapters
      documentationoverview relatedtopics inthissection youarehere previous prev up back
      startseite accueil inicio início главная 首页 主页 首頁 目录 ホーム 目次 홈""")),
  LANGUAGE(
      Words.setOf(
          """
      en english englishus deutsch français español italiano português portuguêsbrasil nederlands polski
      čeština svenska dansk norsk suomi magyar română türkçe ελληνικά русский українська 中文 简体中文
      繁體中文 繁体中文 正體中文 日本語 한국어 العربية עברית فارسی ไทย tiếngviệt bahasaindonesia"""));

  private final @Nullable Pattern pattern;
  private final ImmutableSet<String> words;

  Phrase(String regex) {
    pattern = Pattern.compile(regex);
    words = ImmutableSet.of();
  }

  Phrase(ImmutableSet<String> words) {
    pattern = null;
    this.words = words;
  }

  public boolean is(String text) {
    return pattern == null ? words.contains(text) : pattern.matcher(text).matches();
  }

  public boolean isIn(String text) {
    if (this == DATE && !text.contains("20") && !text.contains("19")) {
      return false;
    }
    return pattern != null && pattern.matcher(text).find();
  }
}
