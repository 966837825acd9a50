package org.shearproof.feature;

import java.util.function.Predicate;

/**
 * What a reader of feature files must know of the built-in steps, each by its text.
 *
 * @param defined whether it is one
 * @param claim whether it makes a claim
 */
public record KnownSteps(Predicate<String> defined, Predicate<String> claim) {}
