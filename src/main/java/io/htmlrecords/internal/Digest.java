package io.htmlrecords.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.security.DigestException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hashes JSON values as docs/records.md specifies. Stored IDs depend on every byte of this
 * encoding. One instance serves one thread.
 */
public final class Digest {
  private static final byte[] HEX = "0123456789abcdef".getBytes(ISO_8859_1);

  private static final int SHORTEST_BUFFERED = 40;
  private static final int LONGEST_BUFFERED = 1500;

  private final MessageDigest sha256;
  private byte[] buffer = new byte[1024];
  private int length;
  private final byte[] hash = new byte[32];
  private final byte[] hex = new byte[32];
  private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
  private final CharBuffer chars = CharBuffer.allocate(LONGEST_BUFFERED);
  private final ByteBuffer utf8 = ByteBuffer.allocate(3 * LONGEST_BUFFERED);

  public Digest() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java platform has SHA-256", e);
    }
  }

  public Digest add(@Nullable Object value) {
    if (value == null) {
      put('n');
    } else if (value instanceof String text) {
      putText(text);
    } else if (value instanceof Boolean truth) {
      put(truth ? 't' : 'f');
    } else if (value instanceof Integer whole && whole >= 0) {
      put('i');
      putDecimal(whole);
      put(';');
    } else if (value instanceof Double real) {
      // The bits, because Double.toString differs between Java versions.
      String bits = HexFormat.of().toHexDigits(Double.doubleToLongBits(real));
      addEncoded(("d" + bits + ";").getBytes(UTF_8));
    } else if (value instanceof Number whole) {
      addEncoded(("i" + whole + ";").getBytes(UTF_8));
    } else if (value instanceof Map<?, ?> map) {
      put('m');
      if (!map.isEmpty()) {
        new TreeMap<Object, @Nullable Object>(map).forEach((name, item) -> add(name).add(item));
      }
      put('e');
    } else {
      put('l');
      ((List<?>) value).forEach(this::add);
      put('e');
    }
    return this;
  }

  /** Adds what {@link #takeEncoded} returned, so that shared values are encoded once. */
  public Digest addEncoded(byte[] bytes) {
    reserve(bytes.length);
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
    return this;
  }

  /** The encoding of the values added so far. Starts anew. */
  public byte[] takeEncoded() {
    byte[] encoded = Arrays.copyOf(buffer, length);
    length = 0;
    return encoded;
  }

  /** 32 hex digits for the values added so far. Starts anew. */
  public String take() {
    sha256.update(buffer, 0, length);
    length = 0;
    try {
      sha256.digest(hash, 0, hash.length);
    } catch (DigestException e) {
      throw new AssertionError("The array has the hash's length", e);
    }
    for (int i = 0; i < 16; i++) {
      hex[2 * i] = HEX[(hash[i] >> 4) & 0xF];
      hex[2 * i + 1] = HEX[hash[i] & 0xF];
    }
    return new String(hex, ISO_8859_1);
  }

  /** String.getBytes is several times slower as soon as a text has one curly quote. */
  private void putText(String text) {
    int count = text.length();
    if (count < SHORTEST_BUFFERED || count > LONGEST_BUFFERED) {
      byte[] bytes = text.getBytes(UTF_8);
      putBytes(bytes, bytes.length);
      return;
    }
    text.getChars(0, count, chars.array(), 0);
    chars.clear().limit(count);
    utf8.clear();
    while (ascii.encode(chars, utf8, true).isError()) {
      int start = chars.position();
      int end = start + 1;
      while (end < count && text.charAt(end) >= 0x80) {
        end++;
      }
      utf8.put(text.substring(start, end).getBytes(UTF_8));
      chars.position(end);
    }
    putBytes(utf8.array(), utf8.position());
  }

  private void putBytes(byte[] bytes, int count) {
    putDecimal(count);
    put(':');
    reserve(count);
    System.arraycopy(bytes, 0, buffer, length, count);
    length += count;
  }

  private void putDecimal(int number) {
    if (number >= 10) {
      putDecimal(number / 10);
    }
    put((char) ('0' + number % 10));
  }

  private void put(char ascii) {
    reserve(1);
    buffer[length++] = (byte) ascii;
  }

  private void reserve(int more) {
    if (length + more > buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(length + more, buffer.length * 2));
    }
  }
}
