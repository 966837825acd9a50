/**
 * Meshes with values: VTK files in, tables out. {@link org.shearproof.field.MeshField} is the way in.
 *
 * <p>A file's bytes are decoded ({@code Base64Stream}), then decompressed ({@code CompressedBlocks}), then read as
 * numbers ({@code NumberStream}). One reader a format makes pieces of them, and tables and samples know only pieces.
 */
@NullMarked
package org.shearproof.field;

import org.jspecify.annotations.NullMarked;
