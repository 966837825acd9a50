/** Fully developed flow in a channel and a pipe, apart from the methods that solve it. */
@NullMarked
package org.shearproof.flow.duct;

import org.jspecify.annotations.NullMarked;
