package io.htmlrecords.internal.site;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a page has in common with the rest of its site, as the indexes of boxes.
 *
 * @param isFramed whether the page has one of the site's known templates
 */
public record Repeats(boolean isFramed, BitSet frame, BitSet teasers, BitSet copied) {
  public static final Repeats NONE = new Repeats(false, new BitSet(), new BitSet(), new BitSet());

  /**
   * Compares a page with its site.
   *
   * @param findsCopies whether teasers and copied passages are wanted, or only the frame
   */
  public static Repeats on(
      SiteModel site,
      Facts page,
      List<Box> bodies,
      Predicate<Box> isChrome,
      @Nullable Box titleBox,
      String title,
      boolean findsCopies) {
    if (!site.isKnown()) {
      return NONE;
    }
    Supplier<List<Box>> shown = Suppliers.memoize(() -> Box.within(bodies, isChrome));
    BitSet teasers = new BitSet();
    BitSet copied = new BitSet();
    if (findsCopies
        && (!site.teasers().isEmpty() || Teasers.isNamedAsListing(page.address().key()))) {
      Teasers.repeatedOn(site, page, shown.get(), titleBox)
          .forEach(teaser -> teaser.boxes().forEach(box -> teasers.set(box.index(), box.end())));
    }
    SiteModel.Copy copy = findsCopies ? site.copyAt(page.address().key()) : null;
    for (Passages.Passage passage :
        copy == null ? List.<Passages.Passage>of() : Passages.of(shown.get())) {
      if (requireNonNull(copy).passages().contains(passage.fingerprint())) {
        passage.blocks().forEach(block -> copied.set(block.index()));
      }
    }
    return new Repeats(
        titleBox != null && site.has(SiteModel.Stands.TEMPLATE, new Place(page), titleBox),
        site.frame().isEmpty() ? new BitSet() : Frame.on(site, page, shown.get(), title),
        teasers,
        copied);
  }

  public boolean isEmpty() {
    return frame.isEmpty() && teasers.isEmpty() && copied.isEmpty();
  }

  /**
   * The name of the rule that leaves the box out, or null. A copied block goes only with all that
   * it holds.
   */
  public @Nullable String ruleFor(Box box) {
    int at = box.index();
    return teasers.get(at)
        ? "teaser"
        : frame.get(at)
            ? "site-frame"
            : copied.get(at)
                    && !box.has(
                        inner ->
                            inner.ownLength() > 0
                                && !copied.get(inner.index())
                                && !inner.isHidden()
                                && inner.isSentence())
                ? "copied-passage"
                : null;
  }
}
