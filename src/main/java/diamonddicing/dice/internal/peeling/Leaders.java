package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.work.Progress;

/**
 * Maxima of a table that is too large to index. It knows a few of each value's heaviest cells, and when a value has lost
 * all of those, one scan finds every value's anew.
 */
final class Leaders implements Meter {
    private static final int MOST_PLACES = 32;

    private final Cells table;
    private final int[] fields;
    private final long nothing;
    private final int places;
    private final int slices;

    /** Each slice has so many places, heaviest first, and its count of those that are taken. Never changed once found, so copies share them. */
    private record Ranking(int[] taken, int[] numbers, long[] weights) {}

    private Ranking ranking;

    private Leaders(Cells table, int[] fields, long nothing, int places, int slices, Ranking ranking) {
        this.table = table;
        this.fields = fields;
        this.nothing = nothing;
        this.places = places;
        this.slices = slices;
        this.ranking = ranking;
    }

    /** {@code nothing} is the total of a value with no cell in those fields, and no total is lower. */
    static Leaders of(Axes axes, Cells table, int[] fields, long nothing, long heapBytes, Progress progress) {
        int slices = axes.sliceCount();
        long fitting = heapBytes / (Integer.BYTES + Long.BYTES) / Math.max(1, slices);
        int places = (int) Math.max(2, Math.min(MOST_PLACES, fitting));
        return new Leaders(
                table,
                fields,
                nothing,
                places,
                slices,
                rank(table, fields, places, slices, Marks.all((int) table.count()), progress));
    }

    private static Ranking rank(Cells table, int[] fields, int places, int slices, Marks live, Progress progress) {
        CellLayout layout = table.layout();
        int[] taken = new int[slices];
        int[] numbers = new int[Math.multiplyExact(slices, places)];
        long[] weights = new long[numbers.length];
        live.scan(
                table,
                (number, cells, at) -> {
                    long weight = layout.weight(cells, at);
                    for (int field : fields) {
                        int slice = layout.slice(cells, at, field);
                        int first = slice * places;
                        if (taken[slice] < places || weight > weights[first + places - 1]) {
                            taken[slice] = Math.min(places, taken[slice] + 1);
                            int place = first + taken[slice] - 1;
                            for (; place > first && weights[place - 1] < weight; place--) {
                                weights[place] = weights[place - 1];
                                numbers[place] = numbers[place - 1];
                            }
                            weights[place] = weight;
                            numbers[place] = number;
                        }
                    }
                },
                progress);
        return new Ranking(taken, numbers, weights);
    }

    @Override
    public long total(int slice, Marks live) {
        int taken = ranking.taken()[slice];
        for (int place = slice * places; place < slice * places + taken; place++) {
            if (live.has(ranking.numbers()[place])) {
                return Math.max(nothing, ranking.weights()[place]);
            }
        }
        if (taken < places) {
            return nothing;
        }
        // One scan is short, and the peeling looks for a cancellation between values.
        ranking = rank(table, fields, places, slices, live, Progress.NONE);
        return total(slice, live);
    }

    @Override
    public boolean lose(int slice, int number, long weight, Marks live, long watch) {
        return true;
    }

    @Override
    public Leaders copy() {
        return new Leaders(table, fields, nothing, places, slices, ranking);
    }
}
