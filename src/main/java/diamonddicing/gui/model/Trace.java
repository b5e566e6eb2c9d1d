package diamonddicing.gui.model;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Cascade;
import diamonddicing.table.internal.values.NaturalOrder;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/** A cascade, and the order that it gives the values: the retained first, then those that held out longest. */
public final class Trace {
    /** Ties go by name in a dimension of up to this many values. In a larger one that would hold up every drag. */
    private static final int MOST_NAMES = 20_000;

    private final Loaded loaded;
    private final long[] carats;
    private final Cascade cascade;
    private final int[] byRank;
    private final int[] rankOf;

    Trace(Loaded loaded, long[] carats, Progress progress) {
        this.loaded = loaded;
        this.carats = carats;
        cascade = Cascade.of(loaded.cells(), carats, progress);
        Axes axes = loaded.axes();
        Totals start = loaded.cells().totals();
        byRank = IntStream.range(0, axes.sliceCount()).toArray();
        rankOf = new int[byRank.length];
        for (int d = 0; d < axes.dimensionCount(); d++) {
            progress.checkCancelled();
            boolean named = axes.endSlice(d) - axes.firstSlice(d) <= MOST_NAMES;
            IntArrays.mergeSort(byRank, axes.firstSlice(d), axes.endSlice(d), (a, b) -> {
                int order = Integer.compare(cascade.stepOf(b), cascade.stepOf(a));
                order = order != 0 ? order : Long.compare(start.get(b), start.get(a));
                return order == 0 && named ? NaturalOrder.compare(axes.labelOf(a), axes.labelOf(b)) : order;
            });
            for (int at = axes.firstSlice(d); at < axes.endSlice(d); at++) {
                rankOf[byRank[at]] = at - axes.firstSlice(d);
            }
        }
    }

    public Loaded loaded() {
        return loaded;
    }

    public long[] carats() {
        return carats;
    }

    public Cascade cascade() {
        return cascade;
    }

    public int stepCount() {
        return cascade.steps().size();
    }

    /** A value's place in its dimension, from 0. */
    public int rankOf(int slice) {
        return rankOf[slice];
    }

    public int sliceAt(int dimension, int rank) {
        return byRank[loaded.axes().firstSlice(dimension) + rank];
    }

    /** How many of a dimension's values are left after so many steps. They have the lowest ranks. */
    public int leftAfter(int step, int dimension) {
        int dropped = cascade.steps().subList(0, step).stream()
                .filter(made -> made.dimension() == dimension)
                .mapToInt(Cascade.Step::dropped)
                .sum();
        return loaded.axes().dimension(dimension).values().size() - dropped;
    }
}
