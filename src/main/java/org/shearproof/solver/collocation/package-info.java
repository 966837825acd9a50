/** Chang and Hsu's cubic-spline subdomain collocation for boundary layers. */
@NullMarked
package org.shearproof.solver.collocation;

import org.jspecify.annotations.NullMarked;
