/** Named numeric columns, and the one reader and writer of the files that hold them. */
@NullMarked
package org.shearproof.table;

import org.jspecify.annotations.NullMarked;
