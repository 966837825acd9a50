/** What the boundary-layer methods share: keys, the edge flow, the eddy viscosity, and the march's tables. */
@NullMarked
package org.shearproof.solver.layer;

import org.jspecify.annotations.NullMarked;
