package diamonddicing.cube;

import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;

/**
 * Reads any yardstick off a cube's cells or facts, in one scan on all cores. Each slice has a <em>rank</em> and a
 * <em>bar</em>, neither below 0, and a cell counts for one of its values if the ranks of its other values all reach that value's bar. That
 * gives the totals within a diamond, what a dropped value would have there, and what each value had when it fell.
 */
@Internal
public final class Readings {
    private static final long NO_GROUP = -1;

    private final Yardstick yardstick;
    private final Cells cells;
    private final CellLayout layout;
    private final int fields;
    private final int[] rank;
    private final int[] bar;

    /** The first and the last group that counted in each page, since a group may run on into the next. */
    private final long[] firstGroups;

    private final long[] lastGroups;

    private Readings(Axes axes, int condition, Cells cells, int[] rank, int[] bar) {
        this.cells = cells;
        this.rank = rank;
        this.bar = bar;
        yardstick = axes.yardstick(condition);
        layout = cells.layout();
        fields = axes.fieldCount();
        firstGroups = new long[cells.pages().size()];
        Arrays.fill(firstGroups, NO_GROUP);
        lastGroups = firstGroups.clone();
    }

    /** A condition's totals by slice, from {@link Cube#cellsOf its cells} or a part of them. */
    public static long[] of(Axes axes, int condition, Cells cells, int[] rank, int[] bar, Progress progress) {
        return new Readings(axes, condition, cells, rank, bar).read(progress);
    }

    /** What each value, kept or not, has in the cells whose other values are all kept. */
    public static long[] beside(Axes axes, int condition, Cells cells, IntPredicate kept, Progress progress) {
        int[] rank = new int[axes.sliceCount()];
        int[] bar = new int[rank.length];
        Arrays.setAll(rank, slice -> kept.test(slice) ? 1 : 0);
        Arrays.fill(bar, 1);
        return of(axes, condition, cells, rank, bar, progress);
    }

    /** Adds the totals of the conditions that are not plain to those of a dice of a cube. */
    public static Totals complete(Cube cube, Totals dice, Progress progress) {
        Axes axes = cube.axes();
        Totals all = dice;
        for (int c = 0; c < axes.conditionCount(); c++) {
            if (!axes.yardstick(c).isPlain()) {
                all = all.with(c, beside(axes, c, cube.cellsOf(c), dice::has, progress));
            }
        }
        return all;
    }

    /** The same cube with every condition's totals. Closing either closes both. */
    public static Cube complete(Cube cube, Progress progress) {
        return new Cube(cube.cells(), complete(cube, cube.totals(), progress), cube.facts());
    }

    /** A yardstick's total over all the cells of a cube, each counted once; 0 if there is none. */
    public static long whole(Cube cube, int condition, Progress progress) {
        Axes axes = cube.axes();
        Yardstick yardstick = axes.yardstick(condition);
        Cells cells = cube.cellsOf(condition);
        CellLayout layout = cells.layout();
        if (layout.isGrouped()) {
            BitSet seen = new BitSet();
            cells.scan(progress, BitSet::new, (codes, page, length) -> {
                        for (int at = 0; at < length; at += layout.stride()) {
                            int code = layout.code(page, at, axes.fieldCount());
                            // Nearly all are repeats, and reading is cheaper than writing.
                            if (!codes.get(code)) {
                                codes.set(code);
                            }
                        }
                    })
                    .forEach(seen::or);
            return seen.cardinality();
        }
        LongStream totals = axes.slices(yardstick.dimension())
                .mapToLong(slice -> cube.totals().get(condition, slice))
                .filter(total -> total != Totals.ABSENT);
        return switch (yardstick.weighing()) {
            case DISTINCT -> cube.totals().present(1 - yardstick.dimension()).count();
            case MAX -> totals.max().orElse(0);
            case CELLS, ROWS, SUM -> totals.sum() / yardstick.fields().size();
        };
    }

    private long[] read(Progress progress) {
        record Reader(long[] totals, long[] buffer) {}
        Workers<Reader> workers = new Workers<>(() -> {
            long[] totals = new long[rank.length];
            Arrays.fill(totals, yardstick.nothing());
            return new Reader(totals, cells.newBuffer());
        });
        int[] counted = layout.countedFields(yardstick);
        workers.run(0, cells.pages().size(), (reader, p) -> {
            progress.checkCancelled();
            Page page = cells.pages().get(p);
            long[] open = page.open(reader.buffer());
            for (int field : counted) {
                if (layout.isGrouped()) {
                    countGroups(p, open, page.length(), field, reader.totals());
                } else if (fields == 2 && yardstick.weighing() != Weighing.MAX) {
                    addUpPairs(open, page.length(), field, reader.totals());
                } else {
                    addUp(open, page.length(), field, reader.totals());
                }
            }
        });
        Aggregator aggregator = yardstick.weighing().aggregator();
        long[] totals = workers.states().get(0).totals();
        workers.states().stream()
                .skip(1)
                .forEach(other ->
                        Arrays.setAll(totals, slice -> aggregator.combine(totals[slice], other.totals()[slice])));
        uncountRunOns(totals);
        return totals;
    }

    private void addUp(long[] page, int length, int field, long[] totals) {
        Aggregator aggregator = yardstick.weighing().aggregator();
        boolean counts = aggregator == Aggregator.COUNT;
        for (int at = 0, stride = layout.stride(); at < length; at += stride) {
            int slice = layout.slice(page, at, field);
            if (counts(page, at, field, slice)) {
                totals[slice] = aggregator.combine(totals[slice], counts ? 1 : page[at + stride - 1]);
            }
        }
    }

    /** The common case, with no branch to guess wrong. Two codes always fit in one word. */
    private void addUpPairs(long[] page, int length, int field, long[] totals) {
        boolean counts = yardstick.weighing().aggregator() == Aggregator.COUNT;
        int shift = layout.shift(field);
        int mask = layout.mask(field);
        int first = layout.firstSlice(field);
        int otherShift = layout.shift(1 - field);
        int otherMask = layout.mask(1 - field);
        int otherFirst = layout.firstSlice(1 - field);
        for (int at = 0, stride = layout.stride(); at < length; at += stride) {
            int slice = first + ((int) (page[at] >>> shift) & mask);
            int under = (rank[otherFirst + ((int) (page[at] >>> otherShift) & otherMask)] - bar[slice]) >> 31;
            totals[slice] += (counts ? 1 : page[at + 1]) & ~(long) under;
        }
    }

    private void countGroups(int number, long[] page, int length, int field, long[] totals) {
        long last = NO_GROUP;
        // Where a group is the start of the first word, the rest of one that has counted is passed over unread.
        boolean inFirstWord = layout.word(fields) == 0;
        int shift = layout.shift(fields);
        long counted = NO_GROUP;
        for (int at = 0, stride = layout.stride(); at < length; at += stride) {
            if (page[at] >>> shift == counted) {
                continue;
            }
            long group = layout.group(page, at);
            int slice = (int) (group >>> Integer.SIZE);
            if (group != last && counts(page, at, field, slice)) {
                if (last == NO_GROUP) {
                    firstGroups[number] = group;
                }
                totals[slice]++;
                last = group;
                counted = inFirstWord ? page[at] >>> shift : NO_GROUP;
            }
        }
        lastGroups[number] = last;
    }

    private void uncountRunOns(long[] totals) {
        long last = NO_GROUP;
        for (int page = 0; page < firstGroups.length; page++) {
            if (firstGroups[page] != NO_GROUP) {
                totals[(int) (firstGroups[page] >>> Integer.SIZE)] -= firstGroups[page] == last ? 1 : 0;
                last = lastGroups[page];
            }
        }
    }

    private boolean counts(long[] page, int at, int field, int slice) {
        if (fields == 2) {
            return rank[layout.slice(page, at, 1 - field)] >= bar[slice];
        }
        for (int other = 0; other < fields; other++) {
            if (other != field && rank[layout.slice(page, at, other)] < bar[slice]) {
                return false;
            }
        }
        return true;
    }
}
