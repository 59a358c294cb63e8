package io.htmlrecords.internal.read;

import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.VisibleText;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Which part of the site a page belongs to: its lvl0. */
enum SectionRule implements Rule {
  PROFILE {
    @Override
    @Nullable String find(Evidence page, Supplier<Menus> menus) {
      for (CssQuery query : page.profile().alternatives(Generator.Part.SECTION)) {
        Element named = query.first(page.document());
        String name = named == null ? null : Menus.usable(VisibleText.of(named));
        if (name != null) {
          return name;
        }
      }
      return null;
    }
  },

  MENU_GROUP {
    @Override
    @Nullable String find(Evidence page, Supplier<Menus> menus) {
      return menus.get().group();
    }
  },

  BREADCRUMB {
    @Override
    @Nullable String find(Evidence page, Supplier<Menus> menus) {
      return menus.get().crumb();
    }
  },

  MENU_ENTRY {
    @Override
    @Nullable String find(Evidence page, Supplier<Menus> menus) {
      return menus.get().activeEntry();
    }
  };

  abstract @Nullable String find(Evidence page, Supplier<Menus> menus);
}
