/** The Cucumber glue: the sentences that a feature file may use. */
@NullMarked
package org.shearproof.steps;

import org.jspecify.annotations.NullMarked;
