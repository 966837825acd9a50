/**
 * One reader for each format of table. {@link org.shearproof.table.format.Formats} offers a file to each in turn, and
 * the one that claims it fills a {@code RowStore}, which holds it to the limits.
 */
@NullMarked
package org.shearproof.table.format;

import org.jspecify.annotations.NullMarked;
