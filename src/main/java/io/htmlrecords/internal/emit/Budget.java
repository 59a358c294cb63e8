package io.htmlrecords.internal.emit;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one section has room for.
 *
 * @param fits tests a whole part, as it is embedded
 * @param mayRepeat tests the text that would be repeated from the part before
 * @param isTiny tests whether a section should join a neighbour; null if none does
 */
public record Budget(
    Predicate<String> fits, Predicate<String> mayRepeat, @Nullable Predicate<String> isTiny) {}
