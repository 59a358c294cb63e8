package io.htmlrecords.index.internal.rank;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.common.primitives.ImmutableLongArray;
import io.htmlrecords.index.internal.language.Languages;
import java.util.Set;

/**
 * What is known only once all passages have come.
 *
 * @param numbers each passage's, in the order in which they came
 * @param keys the tables of word forms, as terms that no passage holds
 * @param versions as {@link Versions#finish} gives them
 */
public record Tables(
    ImmutableLongArray numbers, Set<String> keys, Languages languages, ArrayNode versions) {}
