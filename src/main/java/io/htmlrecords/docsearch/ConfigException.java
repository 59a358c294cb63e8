package io.htmlrecords.docsearch;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.Collectors;

/** A config that cannot be used. Its message lists every fault, each under its JSON path. */
public final class ConfigException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final ImmutableList<String> errors;
  private final ImmutableList<String> warnings;

  ConfigException(String source, List<String> errors, List<String> warnings) {
    super(errors.stream().map(error -> source + ": " + error).collect(Collectors.joining("\n")));
    this.errors = ImmutableList.copyOf(errors);
    this.warnings = ImmutableList.copyOf(warnings);
  }

  /** The faults, without the file's name. Never empty. */
  public List<String> errors() {
    return errors;
  }

  /** What else looked wrong, such as a misspelt key that may explain a fault. */
  public List<String> warnings() {
    return warnings;
  }
}
