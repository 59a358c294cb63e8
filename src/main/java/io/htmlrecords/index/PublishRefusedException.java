package io.htmlrecords.index;

import java.io.IOException;

/** Records that would probably damage the index. {@link Publication.Builder#force} overrides it. */
public final class PublishRefusedException extends IOException {
  private static final long serialVersionUID = 1L;

  PublishRefusedException(String why) {
    super("Not published: " + why);
  }
}
