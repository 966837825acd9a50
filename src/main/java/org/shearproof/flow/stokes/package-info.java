/** The laminar Navier-Stokes flows, apart from the methods that solve them. */
@NullMarked
package org.shearproof.flow.stokes;

import org.jspecify.annotations.NullMarked;
