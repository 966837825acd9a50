/** Grids, splines, linear solves and integrators. Nothing here knows about fluids. */
@NullMarked
package org.shearproof.numerics;

import org.jspecify.annotations.NullMarked;
