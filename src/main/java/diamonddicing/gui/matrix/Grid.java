package diamonddicing.gui.matrix;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Cascade;
import diamonddicing.gui.model.Trace;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The cube seen along two dimensions at one step of the cascade: for each pair of bins, what is left and what is gone. */
final class Grid {
    /**
     * What to work out.
     *
     * @param replaying whether to tell the cells that fall at this very step from those that fell before
     */
    record View(Trace trace, Span rows, Span columns, int step, boolean replaying) {}

    /** Where a cell stands. A bin is shown by the first of these that it has any of. */
    enum Standing {
        LEFT,
        FALLING,
        GONE
    }

    private static final Standing[] STANDINGS = Standing.values();

    private final View view;
    private final Aggregator aggregator;
    private final long[][] weights;
    private final long[] rowTotals;
    private final long[] columnTotals;

    private Grid(View view) {
        this.view = view;
        aggregator = view.trace().loaded().axes().aggregator();
        weights = Stream.generate(
                        () -> absent(view.rows().bins() * view.columns().bins()))
                .limit(STANDINGS.length)
                .toArray(long[][]::new);
        rowTotals = absent(view.rows().bins());
        columnTotals = absent(view.columns().bins());
    }

    static Grid of(View view, Progress progress) {
        List<Grid> parts = view.trace().loaded().cells().cells().scan(progress, () -> new Grid(view), Grid::add);
        Grid all = parts.get(0);
        for (Grid part : parts.subList(1, parts.size())) {
            for (int standing = 0; standing < STANDINGS.length; standing++) {
                all.merge(all.weights[standing], part.weights[standing]);
            }
            all.merge(all.rowTotals, part.rowTotals);
            all.merge(all.columnTotals, part.columnTotals);
        }
        return all;
    }

    private static long[] absent(int length) {
        long[] amounts = new long[length];
        Arrays.fill(amounts, Totals.ABSENT);
        return amounts;
    }

    private void add(long[] cells, int length) {
        Cube cube = view.trace().loaded().cells();
        Cascade cascade = view.trace().cascade();
        CellLayout layout = cube.layout();
        for (int at = 0; at < length; at += layout.stride()) {
            int row = binOf(view.rows(), layout, cells, at);
            int column = binOf(view.columns(), layout, cells, at);
            if (row < 0 && column < 0) {
                continue;
            }
            int fallsAt = cascade.stepOf(cascade.firstToFall(cube, cells, at));
            long weight = layout.weight(cells, at);
            Standing standing = standingOf(fallsAt);
            if (standing == Standing.LEFT) {
                add(rowTotals, row, weight);
                add(columnTotals, column, weight);
            }
            if (row >= 0 && column >= 0) {
                add(weights[standing.ordinal()], row * columnTotals.length + column, weight);
            }
        }
    }

    private int binOf(Span span, CellLayout layout, long[] cells, int at) {
        return span.dimension() < 0 ? 0 : span.binOf(view.trace().rankOf(layout.slice(cells, at, span.dimension())));
    }

    private void add(long[] amounts, int index, long weight) {
        if (index >= 0 && weight != Totals.ABSENT) {
            amounts[index] = amounts[index] == Totals.ABSENT ? weight : aggregator.combine(amounts[index], weight);
        }
    }

    private void merge(long[] into, long[] from) {
        for (int index = 0; index < into.length; index++) {
            add(into, index, from[index]);
        }
    }

    View view() {
        return view;
    }

    Axes axes() {
        return view.trace().loaded().axes();
    }

    /** Of a cell or a value that is dropped at that step. */
    Standing standingOf(int fallsAt) {
        if (fallsAt > view.step()) {
            return Standing.LEFT;
        }
        return fallsAt == view.step() && view.replaying() ? Standing.FALLING : Standing.GONE;
    }

    /** Empty where the cube has no cell. */
    Optional<Standing> standing(int row, int column) {
        for (Standing standing : STANDINGS) {
            if (weight(standing, row, column) != Totals.ABSENT) {
                return Optional.of(standing);
            }
        }
        return Optional.empty();
    }

    long weight(Standing standing, int row, int column) {
        return weights[standing.ordinal()][row * columnTotals.length + column];
    }

    LongSummaryStatistics range() {
        return Arrays.stream(weights)
                .flatMapToLong(Arrays::stream)
                .filter(weight -> weight != Totals.ABSENT)
                .summaryStatistics();
    }

    /** The first value of a bin. */
    int sliceOf(Span side, int bin) {
        return view.trace().sliceAt(side.dimension(), side.firstRankOf(bin));
    }

    /** A value's total over the cells that are left, or at its fall if that is now. Empty once it is gone. */
    OptionalLong total(Span side, int bin) {
        if (side.dimension() < 0) {
            return OptionalLong.empty();
        }
        Cascade cascade = view.trace().cascade();
        long left = (side.equals(view.rows()) ? rowTotals : columnTotals)[bin];
        return switch (standingOf(cascade.stepOf(sliceOf(side, bin)))) {
            case LEFT -> OptionalLong.of(left == Totals.ABSENT ? 0 : left);
            case FALLING -> OptionalLong.of(cascade.lastTotal(sliceOf(side, bin)));
            case GONE -> OptionalLong.empty();
        };
    }

    /** How many of a side's values are left after a step. */
    int leftAfter(int step, Span side) {
        return side.dimension() < 0 ? 1 : view.trace().leftAfter(step, side.dimension());
    }
}
