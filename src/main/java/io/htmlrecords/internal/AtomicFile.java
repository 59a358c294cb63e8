package io.htmlrecords.internal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** A file that appears whole or not at all. Closing it without {@link #commit} discards it. */
public final class AtomicFile implements Closeable {
  private final Path target;
  private final Path scratch;
  private final FileChannel channel;
  private final OutputStream out;

  public AtomicFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder");
    }
    // Writing through a symbolic link keeps the link.
    target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(requireNonNull(target.getParent()));
    scratch = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      channel = FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": permission denied", e);
    }
    OutputStream named =
        new FilterOutputStream(Channels.newOutputStream(channel)) {
          @Override
          public void write(byte[] bytes, int start, int length) throws IOException {
            try {
              out.write(bytes, start, length);
            } catch (IOException e) {
              throw new IOException(Problems.describe(file.toString(), e), e);
            }
          }
        };
    out = new BufferedOutputStream(named, 1 << 16);
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      atomic.out.write(bytes);
      atomic.commit();
    }
  }

  public OutputStream out() {
    return out;
  }

  /** Where the bytes are until they are committed. */
  public Path scratch() {
    return scratch;
  }

  public void commit() throws IOException {
    commitAs(target);
  }

  /** Commits under another name in the same folder. */
  public void commitAs(Path file) throws IOException {
    out.flush();
    channel.force(false);
    channel.close();
    if (Files.exists(file)
        && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(file));
    }
    Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(scratch);
  }
}
