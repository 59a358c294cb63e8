package io.htmlrecords.index.internal.files;

import com.google.common.primitives.Ints;
import io.htmlrecords.internal.ScratchFile;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers numbers under terms, and gives them back in the terms' order. It spills to disk. */
final class SortedTerms implements Closeable {
  private static final long MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 256 << 20);
  private static final int BYTES_PER_TERM = 160;
  private static final int[] NONE = {};

  interface Sink {
    void accept(String term, int[] numbers) throws IOException;
  }

  private static final class Numbers implements Comparable<Numbers> {
    final String term;

    /** The term's first letters, which settle most comparisons without a look at it. */
    long head;

    int[] values = new int[2];
    int size;

    Numbers(String term) {
      this.term = term;
      for (int i = 0; i < 4; i++) {
        head = head << Character.SIZE | (i < term.length() ? term.charAt(i) : 0);
      }
      head ^= Long.MIN_VALUE;
    }

    @Override
    public int compareTo(Numbers other) {
      return head < other.head ? -1 : head > other.head ? 1 : term.compareTo(other.term);
    }
  }

  private final Map<String, Numbers> held = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final ScratchFile spilled = new ScratchFile();
  private long bytes;

  void add(String term, int first, int second) throws IOException {
    Numbers numbers = held.get(term);
    if (numbers == null) {
      numbers = new Numbers(term);
      held.put(term, numbers);
      bytes += BYTES_PER_TERM;
    } else if (numbers.size == numbers.values.length) {
      numbers.values = Arrays.copyOf(numbers.values, 2 * numbers.size);
      bytes += (long) Integer.BYTES * numbers.size;
    }
    numbers.values[numbers.size++] = first;
    numbers.values[numbers.size++] = second;
    if (bytes > MOST_BYTES) {
      spill();
    }
  }

  void forEach(Sink sink) throws IOException {
    if (runs.isEmpty()) {
      drain(sink);
      return;
    }
    spill();
    for (Run run : runs) {
      run.advance();
    }
    while (true) {
      String least =
          runs.stream()
              .map(run -> run.term)
              .filter(term -> !term.isEmpty())
              .min(Comparator.naturalOrder())
              .orElse(null);
      if (least == null) {
        return;
      }
      List<int[]> parts = new ArrayList<>();
      for (Run run : runs) {
        if (run.term.equals(least)) {
          parts.add(run.take());
        }
      }
      sink.accept(least, Ints.concat(parts.toArray(int[][]::new)));
    }
  }

  private void drain(Sink sink) throws IOException {
    Numbers[] all = held.values().toArray(Numbers[]::new);
    held.clear();
    bytes = 0;
    Arrays.sort(all);
    for (Numbers numbers : all) {
      sink.accept(numbers.term, Arrays.copyOf(numbers.values, numbers.size));
      numbers.values = NONE;
    }
  }

  private void spill() throws IOException {
    long start = spilled.size();
    drain(
        (term, numbers) -> {
          ByteBuffer packed =
              ByteBuffer.allocate(
                  2 * Integer.BYTES + 2 * term.length() + Integer.BYTES * numbers.length);
          packed.putInt(term.length());
          term.chars().forEach(letter -> packed.putChar((char) letter));
          packed.putInt(numbers.length).asIntBuffer().put(numbers);
          spilled.append(packed.array());
        });
    spilled.append(new byte[Integer.BYTES]);
    runs.add(new Run(spilled.in(start, spilled.size())));
  }

  @Override
  public void close() throws IOException {
    spilled.close();
  }

  /** What was spilled at one time, ended by an empty term. */
  private static final class Run {
    final DataInputStream in;
    String term = "";

    Run(InputStream in) {
      this.in = new DataInputStream(in);
    }

    void advance() throws IOException {
      term = ByteBuffer.wrap(in.readNBytes(2 * in.readInt())).asCharBuffer().toString();
    }

    int[] take() throws IOException {
      int[] numbers = new int[in.readInt()];
      ByteBuffer.wrap(in.readNBytes(Integer.BYTES * numbers.length)).asIntBuffer().get(numbers);
      advance();
      return numbers;
    }
  }
}
