package io.htmlrecords.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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

  private final MessageDigest sha256;
  private byte[] buffer = new byte[1024];
  private int length;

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
      byte[] bytes = text.getBytes(UTF_8);
      putDecimal(bytes.length);
      put(':');
      addEncoded(bytes);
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
    byte[] hash = sha256.digest();
    byte[] hex = new byte[32];
    for (int i = 0; i < 16; i++) {
      hex[2 * i] = HEX[(hash[i] >> 4) & 0xF];
      hex[2 * i + 1] = HEX[hash[i] & 0xF];
    }
    return new String(hex, ISO_8859_1);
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
