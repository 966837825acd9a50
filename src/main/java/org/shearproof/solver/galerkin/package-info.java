/** Ducts, jets and boundary layers by the quadratic Galerkin elements and k-ε models of Kim and Chen (1988). */
@NullMarked
package org.shearproof.solver.galerkin;

import org.jspecify.annotations.NullMarked;
