/**
 * Two-dimensional Navier-Stokes flows in stream function and vorticity, by the finite elements and finite differences
 * of Badr (1977), and the channel entry by the boundary-layer equations.
 */
@NullMarked
package org.shearproof.solver.stokes;

import org.jspecify.annotations.NullMarked;
