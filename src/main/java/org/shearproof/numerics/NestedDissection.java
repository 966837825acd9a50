package org.shearproof.numerics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * George's nested dissection of a rectangular grid: a line cuts the grid in two, each half is ordered in the same way,
 * and the line comes last. Eliminating n unknowns in this order takes n^1.5 work and n log n memory, where a band
 * takes n² and n^1.5.
 */
@API(status = INTERNAL)
public final class NestedDissection {
    /** Smaller groups cost more in bookkeeping than they save in arithmetic. */
    private static final int UNCUT = 12;

    private NestedDissection() {}

    /**
     * The groups of unknowns, in the order of elimination, for {@link SparseLu}. Unknown k lies at the grid point
     * {@code (i[k], j[k])}. One with a negative i is tied to many points, and comes last.
     */
    public static List<int[]> groups(int[] i, int[] j) {
        int[] all = new int[i.length];
        Arrays.setAll(all, k -> k);
        List<int[]> groups = new ArrayList<>();
        dissect(between(all, i, 0, Integer.MAX_VALUE), i, j, groups);
        groups.add(between(all, i, Integer.MIN_VALUE, -1));
        groups.removeIf(group -> group.length == 0);
        return groups;
    }

    private static void dissect(int[] part, int[] i, int[] j, List<int[]> groups) {
        if (part.length <= UNCUT) {
            groups.add(part);
            return;
        }
        int[] alongI = extent(part, i);
        int[] alongJ = extent(part, j);
        boolean wide = alongI[1] - alongI[0] >= alongJ[1] - alongJ[0];
        int[] place = wide ? i : j;
        int[] ends = wide ? alongI : alongJ;
        int cut = (ends[0] + ends[1]) / 2;
        dissect(between(part, place, ends[0], cut - 1), i, j, groups);
        dissect(between(part, place, cut + 1, ends[1]), i, j, groups);
        groups.add(between(part, place, cut, cut));
    }

    private static int[] extent(int[] part, int[] place) {
        int[] ends = {Integer.MAX_VALUE, 0};
        for (int k : part) {
            ends[0] = Math.min(ends[0], place[k]);
            ends[1] = Math.max(ends[1], place[k]);
        }
        return ends;
    }

    private static int[] between(int[] part, int[] place, int low, int high) {
        int[] kept = new int[part.length];
        int count = 0;
        for (int k : part) {
            if (place[k] >= low && place[k] <= high) {
                kept[count++] = k;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
