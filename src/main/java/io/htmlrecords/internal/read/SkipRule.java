package io.htmlrecords.internal.read;

/** Why a page is not worth indexing. */
public enum SkipRule implements Rule {
  REDIRECT {
    @Override
    boolean applies(Evidence page) {
      return page.meta().isRedirect();
    }
  },

  NOINDEX {
    @Override
    boolean applies(Evidence page) {
      return page.meta().isNoindex();
    }
  };

  abstract boolean applies(Evidence page);
}
