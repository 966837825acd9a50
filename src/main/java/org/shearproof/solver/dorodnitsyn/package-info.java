/** Fletcher's finite element and spectral forms of Dorodnitsyn's boundary-layer formulation. */
@NullMarked
package org.shearproof.solver.dorodnitsyn;

import org.jspecify.annotations.NullMarked;
