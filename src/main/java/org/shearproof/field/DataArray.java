package org.shearproof.field;

import java.util.List;

/**
 * A named quantity at each point or in each cell.
 *
 * @param componentNames those that the file gives, which may be none
 */
record DataArray(String name, int components, List<String> componentNames, Values values) {
    double get(int tuple, int component) {
        return values.get(tuple * components + component);
    }

    static int size(int tuples, int components) {
        if (components == 0) {
            throw new Unreadable("it has no components");
        }
        return Limits.within("the count of its numbers", (double) tuples * components, Limits.NUMBERS_IN_ARRAY);
    }
}
