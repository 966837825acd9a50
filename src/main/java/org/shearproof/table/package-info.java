/** Named numeric columns, and the way in and out of the files that hold them. */
@NullMarked
package org.shearproof.table;

import org.jspecify.annotations.NullMarked;
