package io.htmlrecords.internal.site;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.htmlrecords.internal.read.facts.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Cuts a page's content at its headings, so that what it has from other pages can be told from its
 * own.
 */
public final class Passages {
  private static final int SHORTEST_TELLING = 20;

  /** A heading and the blocks up to the next one. */
  public record Passage(List<Box> blocks) {
    public String fingerprint() {
      Hasher hasher = Hashing.murmur3_32_fixed().newHasher();
      blocks.forEach(block -> hasher.putInt(hashOf(block)));
      return hasher.hash().toString();
    }

    /** The blocks that are not the same on two pages by chance. */
    public Stream<Box> telling() {
      return blocks.stream()
          .filter(
              block ->
                  block.rank() == 0
                      && block.ownLength() - block.ownLinkLength() >= SHORTEST_TELLING);
    }
  }

  private Passages() {}

  public static List<Passage> of(List<Box> shown) {
    List<Passage> passages = new ArrayList<>();
    for (Box box : shown) {
      if (box.ownLength() > 0) {
        if (box.rank() > 0 || passages.isEmpty()) {
          passages.add(new Passage(new ArrayList<>()));
        }
        passages.get(passages.size() - 1).blocks().add(box);
      }
    }
    return passages;
  }

  /** A hash of the letters of a block's own text. */
  public static int hashOf(Box block) {
    int hash = 0;
    for (Box part : block.without(at -> at.isBlock() || at.isHidden())) {
      for (Node node = part.element().firstChild(); node != null; node = node.nextSibling()) {
        String text = node instanceof TextNode run ? run.getWholeText() : "";
        for (int i = 0; i < text.length(); i++) {
          // A sum, since a copy may wrap other words in links.
          int c = text.charAt(i) > '/' && text.charAt(i) != 0xA0 ? text.charAt(i) * 0x9E3779B9 : 0;
          hash += c ^ (c >>> 15);
        }
      }
    }
    return hash;
  }
}
