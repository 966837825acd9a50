package org.shearproof.field;

/**
 * An array of numbers, kept as floats where that loses nothing. One of the two arrays is empty.
 *
 * @param roundOff how far, relatively, writing the file may have moved a number
 */
record Values(float[] floats, double[] doubles, double roundOff) {
    static Values of(double... numbers) {
        return new Values(new float[0], numbers, 0);
    }

    int size() {
        return floats.length + doubles.length;
    }

    double get(int index) {
        return floats.length > 0 ? floats[index] : doubles[index];
    }
}
