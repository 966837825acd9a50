/** The boundary-layer flows, apart from the methods that solve them. */
@NullMarked
package org.shearproof.flow.layer;

import org.jspecify.annotations.NullMarked;
