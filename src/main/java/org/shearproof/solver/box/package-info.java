/** Keller's box scheme for boundary layers. */
@NullMarked
package org.shearproof.solver.box;

import org.jspecify.annotations.NullMarked;
