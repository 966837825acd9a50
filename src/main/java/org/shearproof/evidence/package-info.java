/** Tolerances, comparisons, grid convergence, baselines, and the record of each claim. */
@NullMarked
package org.shearproof.evidence;

import org.jspecify.annotations.NullMarked;
