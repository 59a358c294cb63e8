package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Which part of the site a page belongs to: its lvl0. */
enum SectionRule implements Rule {
  PROFILE {
    @Override
    @Nullable String find(Evidence page, String title) {
      Element named =
          page.first(Generator.Part.SECTION, at -> SectionNames.usable(VisibleText.of(at)) != null);
      return named == null ? null : VisibleText.of(named);
    }
  },

  /** The widest group around the menu's entry for this page. */
  MENU_GROUP {
    @Override
    @Nullable String find(Evidence page, String title) {
      return group(page, true);
    }
  },

  BREADCRUMB {
    @Override
    @Nullable String find(Evidence page, String title) {
      Element trail = page.menus().trail;
      return trail == null
          ? null
          : Trail.section(Trail.above(trail, page.address), title, page.menus());
    }
  },

  /** A trail in JSON-LD, or in an attribute from which a script draws it. */
  BREADCRUMB_DATA {
    @Override
    @Nullable String find(Evidence page, String title) {
      Element body = MainRule.body(page.document);
      String written = body == null ? "" : Tags.attribute(body, "data-breadcrumbs");
      if (!written.isEmpty()) {
        return SectionNames.usable(
            written.replaceFirst("(?s)///.*", "").replaceFirst("(?s).*\\|", ""));
      }
      return Trail.section(Trail.inJsonLd(page.jsonLd()), title, page.menus());
    }
  },

  UP_LINK {
    @Override
    @Nullable String find(Evidence page, String title) {
      Element link = page.menus().upLink;
      String name =
          link != null && link.hasText() ? VisibleText.of(link) : page.meta.link("up", "title");
      return SectionNames.usable(name);
    }
  },

  /** The module of an API's page, from a title such as "class Mail::Part". */
  NAMESPACE {
    @Override
    @Nullable String find(Evidence page, String title) {
      Matcher name = QUALIFIED.matcher(title);
      return name.matches() ? name.group(1) : null;
    }
  },
  /** An entry that is marked as current, and leads to another page. */
  MENU_TAB {
    @Override
    @Nullable String find(Evidence page, String title) {
      return page.menus().entries.stream()
          .filter(
              entry ->
                  !entry.leadsHere() && !Words.letters(entry.label()).equals(Words.letters(title)))
          .map(entry -> labelOf(page, entry))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
  },

  /** The only caption of the entry's menu. */
  MENU_CAPTION {
    @Override
    @Nullable String find(Evidence page, String title) {
      return group(page, false);
    }
  },

  /** A menu's link to a folder that holds this page. */
  FOLDER_LINK {
    @Override
    @Nullable String find(Evidence page, String title) {
      return page.menus().folderLabel();
    }
  },

  /** A page at the top of the menu is a section of its own. */
  MENU_ENTRY {
    @Override
    @Nullable String find(Evidence page, String title) {
      return page.menus().entries.stream()
          .map(entry -> labelOf(page, entry))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
  };

  private static final Pattern QUALIFIED =
      Pattern.compile("(?:\\w+:? )?(\\w[\\w:\\\\]*)(?:::|\\\\)\\w+");

  abstract @Nullable String find(Evidence page, String title);

  private static @Nullable String labelOf(Evidence page, Menus.Entry entry) {
    return page.menus().isSiteName(entry.label()) ? null : SectionNames.usable(entry.label());
  }

  private static @Nullable String group(Evidence page, boolean isSure) {
    Menus menus = page.menus();
    return menus.entries.stream()
        .flatMap(entry -> MenuGroups.around(entry).stream())
        .filter(group -> group.isSure() == isSure && !menus.isSiteName(group.name()))
        .map(MenuGroups.Group::name)
        .findFirst()
        .orElse(null);
  }
}
