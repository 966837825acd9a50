package org.shearproof.feature;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * What a reader of feature files must know of the built-in steps, each by its text.
 *
 * @param defined whether it is one
 * @param claim whether it makes a claim
 */
@API(status = INTERNAL)
public record KnownSteps(Predicate<String> defined, Predicate<String> claim) {}
