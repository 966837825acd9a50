package org.shearproof.field;

import java.util.Arrays;

/**
 * The bytes of a compressed array. Its header gives the number of blocks, the size of a block, the size of the last (0
 * if it is full), and then each block's compressed size.
 */
final class CompressedBlocks implements ByteStream {
    private final ByteStream source;
    private final Compressor compressor;
    private final int[] packedSizes;
    private final byte[] packed;
    private final byte[] block;
    private long unexpanded;
    private int nextBlock;
    private int at;
    private int filled;

    /** Reads the header, which must account for exactly the bytes that are expected. */
    CompressedBlocks(ByteStream source, BinaryNumbers header, Compressor compressor, long expected, Memory memory) {
        this.source = source;
        this.compressor = compressor;
        double[] sizes = new double[3];
        header.read(sizes, 3);
        double last = sizes[2] == 0 ? sizes[1] : sizes[2];
        BinaryNumbers.requireSize(sizes[0] == 0 ? 0 : (sizes[0] - 1) * sizes[1] + last, expected);
        if (last > sizes[1] && sizes[0] > 1) {
            throw new Unreadable("its last compressed block is said to be larger than the others");
        }
        int blocks = Limits.within("the number of blocks", sizes[0], Limits.POINTS);
        int blockSize = Limits.within("a block's size", blocks == 1 ? last : sizes[1], Limits.NUMBERS_IN_ARRAY);
        source.require(4L * blocks);
        packedSizes = header.indices(blocks, memory);
        source.require(Arrays.stream(packedSizes).asLongStream().sum());
        int largest = Arrays.stream(packedSizes).max().orElse(0);
        memory.check(expected / 2 + largest + blockSize);
        packed = new byte[largest];
        block = new byte[blockSize];
        unexpanded = expected;
    }

    @Override
    public void read(byte[] into, int length) {
        for (int done = 0; done < length; ) {
            if (at == filled) {
                expandNext();
            }
            int n = Math.min(length - done, filled - at);
            System.arraycopy(block, at, into, done, n);
            at += n;
            done += n;
        }
    }

    private void expandNext() {
        if (nextBlock == packedSizes.length) {
            throw Unreadable.cut();
        }
        int packedSize = packedSizes[nextBlock++];
        source.read(packed, packedSize);
        at = 0;
        filled = (int) Math.min(block.length, unexpanded);
        compressor.expand(packed, packedSize, block, filled);
        unexpanded -= filled;
    }

    @Override
    public long mostLeft() {
        return unexpanded + filled - at;
    }
}
