package io.htmlrecords.internal.emit;

import java.util.function.Predicate;

/**
 * What one section has room for.
 *
 * @param fits tests a whole part, as it is embedded
 * @param mayRepeat tests the text that would be repeated from the part before
 */
public record Budget(Predicate<String> fits, Predicate<String> mayRepeat) {}
