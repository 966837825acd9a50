package org.shearproof.field;

/** Bytes in order, at any stage of decoding. */
interface ByteStream {
    /** Fills the start of the array, or throws {@link Unreadable}. */
    void read(byte[] into, int length);

    /** A bound on the bytes still to come, to check a declared size against. */
    long mostLeft();

    default void require(long declared) {
        if (declared > mostLeft()) {
            throw new Unreadable("it needs " + declared + " bytes, but at most " + mostLeft()
                    + " are left: the file is cut short or damaged");
        }
    }
}
