package org.shearproof.table.format;

/**
 * A reader of one kind of file.
 *
 * @param <S> what it reads: the {@link Lines} of a text, or the bytes of a {@link Source}
 */
interface Format<S> {
    /** Whether the file is of this kind, judged by how it begins. Nothing is consumed. */
    boolean claims(S source);

    /** Reads the whole of a file that it has claimed, or refuses it with the place and the cause. */
    void read(S source, RowStore rows);
}
