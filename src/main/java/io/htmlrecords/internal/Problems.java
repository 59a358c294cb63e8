package io.htmlrecords.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Words for failures. */
public final class Problems {
  private Problems() {}

  /** Why something failed, without the Java class names where plain words exist. */
  public static String describe(Throwable problem) {
    if (problem instanceof UncheckedIOException unchecked) {
      return describe(requireNonNull(unchecked.getCause()));
    }
    if (problem instanceof OutOfMemoryError) {
      return "out of memory; give Java more with -Xmx, or use fewer threads";
    }
    if (problem instanceof StackOverflowError) {
      return "a selector or pattern recursed too deeply";
    }
    if (problem instanceof NoSuchFileException missing && missing.getReason() == null) {
      return missing.getFile() + ": no such file or folder";
    }
    if (problem instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (problem instanceof InvalidPathException invalid) {
      return invalid.getMessage()
          + "; if the name is right, set the locale, as with LC_ALL=C.UTF-8";
    }
    String message = problem.getMessage();
    return message == null || message.isBlank() ? problem.getClass().getSimpleName() : message;
  }

  /** The failure itself if it is an {@link IOException}, else one that wraps it. */
  public static IOException asIoException(Throwable cause) {
    return cause instanceof IOException io ? io : new IOException(describe(cause), cause);
  }

  /** As {@link #describe}, and starting with the name of the file or page exactly once. */
  public static String describe(String name, Throwable problem) {
    return name + ": " + reason(name, problem);
  }

  /** As {@link #describe}, less the name at its start, for callers that show the name apart. */
  public static String reason(String name, Throwable problem) {
    String message = describe(problem);
    String prefix = name + ": ";
    return message.startsWith(prefix) ? message.substring(prefix.length()) : message;
  }
}
