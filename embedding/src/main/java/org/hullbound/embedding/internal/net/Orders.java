package org.hullbound.embedding.internal.net;

/** Sorts indices by a key, without boxing. */
final class Orders {
    private Orders() {}

    /** Fills {@code order} with 0 to {@code count - 1} by falling key. A Shell sort: the counts are layer widths. */
    static void falling(double[] keys, int count, int[] order) {
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        for (int gap = Math.max(1, count / 3); ; gap = Math.max(1, gap / 3)) {
            for (int i = gap; i < count; i++) {
                int index = order[i];
                int place = i;
                for (; place >= gap && keys[order[place - gap]] < keys[index]; place -= gap) {
                    order[place] = order[place - gap];
                }
                order[place] = index;
            }
            if (gap == 1) {
                return;
            }
        }
    }
}
