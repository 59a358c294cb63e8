package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.RecordCallback;
import io.htmlrecords.Sections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a page is cut into chunks. */
final class SectionOptions {
  @Option(
      names = "--sections",
      paramLabel = "LENGTH",
      description = "One record for each section, of at most this many characters.")
  @Nullable Integer length;

  @Option(
      names = "--min-section",
      paramLabel = "LENGTH",
      description = "Join a shorter section to its neighbours, under their common heading.")
  int minimum;

  @Option(
      names = "--overlap",
      paramLabel = "LENGTH",
      description = "Repeat this many characters of whole sentences where a section is cut.")
  int overlap;

  @Option(
      names = "--heading-path",
      description = "Begin each section's Markdown, or else its text, with its headings.")
  boolean headingPath;

  @Option(
      names = "--no-links",
      description = "Leave the addresses of links and images out of the sections' Markdown.")
  boolean noLinks;

  Optional<Sections> sections() {
    checkArgument(length != null || overlap == 0, "--overlap needs --sections");
    checkArgument(
        length != null || (minimum == 0 && !headingPath && !noLinks),
        "--min-section, --heading-path and --no-links need --sections");
    return Optional.ofNullable(length)
        .map(limit -> Sections.of(limit).withOverlap(overlap).withMinimum(minimum))
        .map(sections -> headingPath ? sections.withHeadingPath() : sections)
        .map(sections -> noLinks ? sections.withoutLinks() : sections);
  }

  /** Puts the heading path where a reader of the JSON finds it. Null if none is wanted. */
  @Nullable RecordCallback pathWriter() {
    Sections sections = sections().filter(any -> headingPath).orElse(null);
    return sections == null
        ? null
        : (record, element) ->
            record.markdown() != null
                ? record.toBuilder().markdown(sections.textOf(record)).build()
                : record.toBuilder().text(sections.textOf(record)).build();
  }
}
