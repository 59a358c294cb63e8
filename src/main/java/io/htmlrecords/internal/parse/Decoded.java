package io.htmlrecords.internal.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Text decoded from bytes.
 *
 * @param warning why the text may be wrong, or null
 */
public record Decoded(String text, Charset charset, @Nullable String warning) {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** Decodes a page: by its BOM, the given charset, its own declaration, or its bytes. */
  public static Decoded html(byte[] bytes, @Nullable Charset given) {
    Charset charset = byByteOrderMark(bytes);
    if (charset == null) {
      charset = given != null ? given : byZeroBytes(bytes);
    }
    return decode(bytes, charset != null ? charset : DeclaredCharset.inPage(bytes));
  }

  /** Decodes a text file that cannot declare its charset, such as JSON. */
  public static Decoded plain(byte[] bytes) {
    Charset charset = byByteOrderMark(bytes);
    return decode(bytes, charset != null ? charset : byZeroBytes(bytes));
  }

  private static Decoded decode(byte[] bytes, @Nullable Charset known) {
    Charset charset = known == null ? UTF_8 : known;
    String text = new String(bytes, charset);
    boolean damaged = text.indexOf(0xFFFD) >= 0 && !isValid(bytes, charset);
    if (damaged && known == null && !isMostlyIntact(text)) {
      LegacyCharset guess = LegacyCharset.of(bytes);
      Decoded decoded = decode(bytes, guess.charset());
      return guess.doubt() == null
          ? decoded
          : new Decoded(decoded.text(), guess.charset(), guess.doubt());
    }
    return new Decoded(
        text.startsWith("\uFEFF") ? text.substring(1) : text,
        charset,
        damaged ? "some bytes are not valid " + charset + "; check its charset" : null);
  }

  /** Legacy text almost never forms UTF-8 sequences, so this is UTF-8 with some stray bytes. */
  private static boolean isMostlyIntact(String text) {
    return text.chars().filter(c -> c > 0x7F).map(c -> c == 0xFFFD ? -1 : 1).sum() > 0;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static @Nullable Charset byByteOrderMark(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.startsWith("\u00EF\u00BB\u00BF")) {
      return UTF_8;
    }
    if (start.startsWith("\u00FF\u00FE")) {
      return start.equals("\u00FF\u00FE\0\0") ? UTF_32LE : UTF_16LE;
    }
    if (start.startsWith("\u00FE\u00FF")) {
      return UTF_16BE;
    }
    return start.equals("\0\0\u00FE\u00FF") ? UTF_32BE : null;
  }

  /** Markup and JSON begin in ASCII, so UTF-16 without a BOM shows in every other byte. */
  private static @Nullable Charset byZeroBytes(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    if (bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0) {
      return UTF_16LE;
    }
    return bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0 ? UTF_16BE : null;
  }
}
