package io.htmlrecords.internal.markdown;

import io.htmlrecords.internal.markdown.Containers.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts blocks one after the other, each within its items and quotes. */
final class Layout {
  /**
   * An open container, with what its later lines begin with, and the sign after an item's number.
   */
  private record Level(Container container, String indent, char sign) {}

  private final StringBuilder out = new StringBuilder();
  private final List<Level> levels = new ArrayList<>();
  private boolean followsParagraph;

  void add(List<Container> path, String block, boolean isParagraph) {
    int shared = 0;
    while (shared < Math.min(path.size(), levels.size())
        && levels.get(shared).container().equals(path.get(shared))) {
      shared++;
    }
    for (int at = shared; at < path.size(); at++) {
      String label = path.get(at).label;
      if (label != null) {
        write(
            path.subList(0, at + 1),
            shared,
            "**" + Inlines.label(label).replaceAll("(?<!\\\\)\\*", "\\\\*") + "**",
            true);
        shared = at + 1;
      }
    }
    write(path, shared, block, isParagraph);
  }

  private void write(List<Container> path, int shared, String block, boolean isParagraph) {
    Level earlier = shared < levels.size() ? levels.get(shared) : null;
    levels.subList(shared, levels.size()).clear();
    if (!out.isEmpty()) {
      Container first = shared < path.size() ? path.get(shared) : null;
      // Only a bullet or a 1 may interrupt a paragraph.
      boolean isTight =
          first != null
              && first.isItem()
              && (earlier != null
                  ? earlier.container().isItem()
                      && Objects.equals(
                          earlier.container().element.parent(), first.element.parent())
                  : shared > 0
                      && path.get(shared - 1).isItem()
                      && followsParagraph
                      && Math.abs(first.number) == 1);
      out.append(isTight ? "\n" : "\n" + indent().stripTrailing() + "\n").append(indent());
    }
    for (int at = shared; at < path.size(); at++) {
      open(path.get(at), at == shared ? earlier : null);
    }
    String indent = indent();
    out.append(indent.isEmpty() ? block : block.replace("\n", "\n" + indent));
    followsParagraph = isParagraph;
  }

  private void open(Container container, @Nullable Level earlier) {
    char sign = earlier == null ? '.' : earlier.sign();
    // Markdown counts on from a list's first number, unless another sign begins a new list.
    if (earlier != null
        && earlier.container().number >= 0
        && earlier.container().number + 1 != container.number) {
      sign = sign == '.' ? ')' : '.';
    }
    String marker =
        container.label != null
            ? ""
            : !container.isItem()
                ? "> "
                : container.number < 0 ? "- " : container.number + (sign + " ");
    out.append(marker);
    levels.add(
        new Level(
            container,
            indent() + (container.isItem() ? " ".repeat(marker.length()) : marker),
            container.number < 0 ? '.' : sign));
  }

  private String indent() {
    return levels.isEmpty() ? "" : levels.get(levels.size() - 1).indent();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
