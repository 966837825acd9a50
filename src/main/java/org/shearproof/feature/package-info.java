/** Reads feature files, and refuses one in which Gherkin would lose a step or a scenario. */
@NullMarked
package org.shearproof.feature;

import org.jspecify.annotations.NullMarked;
