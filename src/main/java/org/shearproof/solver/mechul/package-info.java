/** Laminar layers with assigned wall shear, by the mechul function (Kaufman and Hoffman 1984). */
@NullMarked
package org.shearproof.solver.mechul;

import org.jspecify.annotations.NullMarked;
