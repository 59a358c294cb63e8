package io.htmlrecords.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose certificates are believed. */
public final class TrustOptions {
  @Option(
      names = "--ca-cert",
      paramLabel = "FILE",
      description = "Also trust the certificates in this PEM file.")
  public @Nullable Path certificates;
}
