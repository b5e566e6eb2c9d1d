package diamonddicing.gui.matrix;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.gui.model.Trace;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cube seen along two dimensions at one step of the cascade: for each pair of bins, what is left and what is gone. */
final class Grid {
    /**
     * What to work out.
     *
     * @param replaying whether to tell the cells that fall at this very step from those that fell before
     * @param byName whether values are in the order of their names, and not of their survival
     * @param parting present if the diamond is in several pieces
     */
    record View(
            Trace trace,
            Span rows,
            Span columns,
            int step,
            boolean replaying,
            boolean byName,
            Optional<Parting> parting) {
        /** The pieces are known for the diamond, and not for the steps on the way to it. */
        Optional<Parting> partingAt(int shown) {
            return parting.filter(known -> shown == trace.stepCount());
        }
    }

    /** The diamond's pieces, and whether all but the first are left out. */
    record Parting(Pieces pieces, boolean largestOnly) {}

    /** Where a cell stands. A bin is shown by the first of these that it has any of. */
    enum Standing {
        LEFT,
        FALLING,
        GONE
    }

    private static final Standing[] STANDINGS = Standing.values();

    private final View view;
    private final Ranking ranking;
    private final Aggregator aggregator;
    /** Present if the view shows the largest piece alone. */
    private final @Nullable Pieces cutDown;

    private final long[][] weights;
    private final long[] rowTotals;
    private final long[] columnTotals;

    /** For each standing, the ranks of the rows and of the columns below which a cell can have it. */
    private final int[][] reach;

    private Grid(View view, Ranking ranking) {
        this.view = view;
        this.ranking = ranking;
        cutDown = view.partingAt(view.step())
                .filter(Parting::largestOnly)
                .map(Parting::pieces)
                .orElse(null);
        reach = IntStream.of(view.step(), Math.max(0, view.step() - 1), 0)
                .mapToObj(step -> new int[] {leftAfter(step, view.rows()), leftAfter(step, view.columns())})
                .toArray(int[][]::new);
        aggregator = view.trace().loaded().axes().aggregator();
        weights = Stream.generate(
                        () -> absent(view.rows().bins() * view.columns().bins()))
                .limit(STANDINGS.length)
                .toArray(long[][]::new);
        rowTotals = absent(view.rows().bins());
        columnTotals = absent(view.columns().bins());
    }

    static Grid of(View view, Progress progress) {
        Ranking ranking = view.byName()
                ? Ranking.byName(view.trace().loaded().axes())
                : view.parting()
                        .map(parting -> Ranking.byPiece(view.trace(), parting.pieces()))
                        .orElseGet(() -> Ranking.bySurvival(view.trace()));
        List<Grid> parts =
                view.trace().loaded().cells().cells().scan(progress, () -> new Grid(view, ranking), Grid::add);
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

    /** An undirected link is stored once and shown both ways. A directed one goes from its row to its column. */
    private void add(long[] cells, int length) {
        if (axes().isNetwork()) {
            add(cells, length, 0, 1);
            if (!axes().isDirected()) {
                add(cells, length, 1, 0);
            }
        } else {
            add(cells, length, view.rows().dimension(), view.columns().dimension());
        }
    }

    private void add(long[] cells, int length, int rowField, int columnField) {
        Cube cube = view.trace().loaded().cells();
        Cascade cascade = view.trace().cascade();
        CellLayout layout = cube.layout();
        for (int at = 0; at < length; at += layout.stride()) {
            int row = view.rows().binOf(ranking.rankOf(layout.slice(cells, at, rowField)));
            int column =
                    columnField < 0 ? 0 : view.columns().binOf(ranking.rankOf(layout.slice(cells, at, columnField)));
            if (row < 0 && column < 0) {
                continue;
            }

            long weight = layout.weight(cells, at);
            Standing standing = standingOf(cascade.firstToFall(cube, cells, at));
            if (standing == Standing.LEFT) {
                add(rowTotals, row, weight);
                add(columnTotals, column, weight);
            }
            if (row >= 0 && column >= 0) {
                add(weights[standing.ordinal()], row * columnTotals.length + column, weight);
            }
        }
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

    /** Of a value, or of a cell that this value takes with it. */
    Standing standingOf(int slice) {
        int fallsAt = view.trace().cascade().stepOf(slice);
        if (fallsAt > view.step()) {
            return cutDown != null && cutDown.pieceOf(slice) > 0 ? Standing.GONE : Standing.LEFT;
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

    boolean isBinned() {
        return view.rows().isBinned() || view.columns().isBinned();
    }

    /** Whether a pair of values can weigh only 1 or nothing. */
    boolean isIncidence() {
        return aggregator == Aggregator.COUNT && axes().fieldCount() <= 2;
    }

    /** A bin's weight for each pair of values in it that could have that standing; by max, just its largest. */
    double density(Standing standing, int row, int column) {
        long weight = weight(standing, row, column);
        if (aggregator == Aggregator.MAX || !isBinned()) {
            return (double) weight;
        }
        int rowsFrom = view.rows().firstRankOf(row);
        int rowsTo = view.rows().endOf(row, reach[standing.ordinal()][0]);
        int columnsFrom = view.columns().firstRankOf(column);
        int columnsTo = view.columns().endOf(column, reach[standing.ordinal()][1]);
        int selfLinks =
                axes().isNetwork() ? Math.max(0, Math.min(rowsTo, columnsTo) - Math.max(rowsFrom, columnsFrom)) : 0;
        return weight / ((double) (rowsTo - rowsFrom) * (columnsTo - columnsFrom) - selfLinks);
    }

    /** Of the bins that have a cell, each by the standing that it is shown in. */
    DoubleSummaryStatistics densities() {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (int row = 0; row < rowTotals.length; row++) {
            for (int column = 0; column < columnTotals.length; column++) {
                Optional<Standing> standing = standing(row, column);
                if (standing.isPresent()) {
                    all.accept(density(standing.get(), row, column));
                }
            }
        }
        return all;
    }

    LongStream weights() {
        return Arrays.stream(weights).flatMapToLong(Arrays::stream).filter(weight -> weight != Totals.ABSENT);
    }

    /** The first value of a bin. */
    int sliceOf(Span side, int bin) {
        return ranking.sliceAt(side.dimension(), side.firstRankOf(bin));
    }

    /** -1 if the value is not on that side, or out of view. */
    int binOf(Span side, int slice) {
        return axes().dimensionOf(slice) == side.dimension() ? side.binOf(ranking.rankOf(slice)) : -1;
    }

    /** A value's total over the cells that are left, or at its fall if that is now. Empty once it is gone. */
    OptionalLong total(Span side, int bin) {
        if (side.dimension() < 0) {
            return OptionalLong.empty();
        }
        Cascade cascade = view.trace().cascade();
        long left = (isRows(side) ? rowTotals : columnTotals)[bin];
        int slice = sliceOf(side, bin);
        return switch (standingOf(slice)) {
            case LEFT -> OptionalLong.of(left == Totals.ABSENT ? 0 : left);
            case FALLING ->
                OptionalLong.of(
                        axes().isDirected()
                                ? cascade.lastTotal(isRows(side) ? 0 : 1, slice)
                                : cascade.lastTotal(slice));
            case GONE -> OptionalLong.empty();
        };
    }

    /** The two sides of a network are equal, and only a directed one tells them apart. */
    @SuppressWarnings("ReferenceEquality")
    boolean isRows(Span side) {
        return side == view.rows();
    }

    /** How many of a side's values are left after a step. */
    int leftAfter(int step, Span side) {
        if (side.dimension() < 0) {
            return 1;
        }
        return cutDown != null && step == view.step()
                ? (int) cutDown.size(0)[side.dimension()]
                : view.trace().leftAfter(step, side.dimension());
    }
}
