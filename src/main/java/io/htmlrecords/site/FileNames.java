package io.htmlrecords.site;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the name of a file in a built site says about it. */
final class FileNames {
  private static final Pattern PAGE = Pattern.compile("(?is).*\\.(html?|xht(ml)?|shtml)(\\.gz)?");
  private static final ImmutableSet<String> ASSETS =
      Words.setOf(
          """
    avif bin css csv eot gif ico inv jpeg jpg js json map mjs mp3 mp4 otf pdf png svg ts ttf txt wasm
    webm webmanifest webp woff woff2 xml zip""");

  private FileNames() {}

  static boolean isPage(String name) {
    return PAGE.matcher(name).matches();
  }

  /** A tool's or a system's own, such as {@code .git} or macOS's {@code ._a.html}. */
  static boolean isJunk(String name) {
    return (name.startsWith(".") && !name.equals(".well-known"))
        || name.equals("node_modules")
        || name.equals("__MACOSX");
  }

  /** Why a file that is no page is worth a mention, or null if nobody would take it for one. */
  static @Nullable String whyNotRead(String name) {
    String plain = Ascii.toLowerCase(name).replaceFirst("\\.(gz|br)$", "");
    String ending = plain.substring(plain.lastIndexOf('.') + 1);
    return ASSETS.contains(ending) ? null : "not named as HTML";
  }
}
