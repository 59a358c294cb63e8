package io.htmlrecords.internal.parse;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks what is gzipped, whatever it is called. */
public final class Gzip {
  private Gzip() {}

  /** The stream's bytes, unpacked if need be. Closing the result closes it. */
  public static InputStream unpacking(InputStream in) throws IOException {
    PushbackInputStream peeking = new PushbackInputStream(in, 2);
    byte[] start = peeking.readNBytes(2);
    peeking.unread(start);
    return start.length == 2 && start[0] == 0x1F && start[1] == (byte) 0x8B
        ? new GZIPInputStream(peeking, 1 << 16)
        : peeking;
  }
}
