/** The jets, apart from the methods that solve them. */
@NullMarked
package org.shearproof.flow.jet;

import org.jspecify.annotations.NullMarked;
