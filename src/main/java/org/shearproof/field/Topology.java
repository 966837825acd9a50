package org.shearproof.field;

/** A piece's cells: the type of each, by VTK's number, and its points in VTK's order. */
interface Topology {
    int cellCount();

    int type(int cell);

    int size(int cell);

    int point(int cell, int corner);

    /** The bits that are set in the flags of all the cell's points. */
    default int commonFlags(int cell, byte[] flags) {
        int common = -1;
        for (int corner = size(cell) - 1; corner >= 0 && common != 0; corner--) {
            common &= flags[point(cell, corner)];
        }
        return common;
    }
}
