/** Turbulence models that are resolved to the wall: one transport kernel, and one class a model. */
@NullMarked
package org.shearproof.solver.rans;

import org.jspecify.annotations.NullMarked;
