package io.htmlrecords.index.internal.files;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers numbers under terms, and gives them back in the terms' order. It spills to disk. */
final class SortedTerms implements Closeable {
  private static final long MOST_BYTES = 32 << 20;
  private static final int BYTES_PER_TERM = 160;

  interface Sink {
    void accept(String term, int[] numbers) throws IOException;
  }

  private static final class Numbers {
    int[] values = new int[2];
    int size;
  }

  private final Map<String, Numbers> held = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private long bytes;

  void add(String term, int first, int second) throws IOException {
    Numbers numbers = held.get(term);
    if (numbers == null) {
      numbers = new Numbers();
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
    String[] terms = held.keySet().toArray(String[]::new);
    Arrays.sort(terms);
    for (String term : terms) {
      Numbers numbers = requireNonNull(held.remove(term));
      sink.accept(term, Arrays.copyOf(numbers.values, numbers.size));
    }
    bytes = 0;
  }

  private void spill() throws IOException {
    Path file = Files.createTempFile("html-records", ".terms");
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16))) {
      drain(
          (term, numbers) -> {
            ByteBuffer packed = ByteBuffer.allocate(Integer.BYTES * numbers.length);
            packed.asIntBuffer().put(numbers);
            out.writeUTF(term);
            out.writeInt(numbers.length);
            out.write(packed.array());
          });
      out.writeUTF("");
    } catch (IOException e) {
      Files.delete(file);
      throw e;
    }
    runs.add(new Run(file));
  }

  @Override
  public void close() throws IOException {
    for (Run run : runs) {
      run.in.close();
    }
  }

  /** What was spilled at one time, ended by an empty term. */
  private static final class Run {
    final DataInputStream in;
    String term = "";

    Run(Path file) throws IOException {
      in =
          new DataInputStream(
              new BufferedInputStream(
                  Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE), 1 << 16));
    }

    void advance() throws IOException {
      term = in.readUTF();
    }

    int[] take() throws IOException {
      int[] numbers = new int[in.readInt()];
      ByteBuffer.wrap(in.readNBytes(Integer.BYTES * numbers.length)).asIntBuffer().get(numbers);
      advance();
      return numbers;
    }
  }
}
