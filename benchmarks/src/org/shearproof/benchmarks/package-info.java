/** Measures the solvers against their peers, at equal error. */
@NullMarked
package org.shearproof.benchmarks;

import org.jspecify.annotations.NullMarked;
