package diamonddicing.gui.matrix;

import diamonddicing.cube.Totals;
import diamonddicing.explore.Words;
import java.util.ArrayList;
import java.util.List;

/** The grid in words, for labels and tooltips. */
final class GridWords {
    private GridWords() {}

    static String label(Grid grid, Span side, int bin) {
        return side.dimension() < 0
                ? Words.unit(grid.axes())
                : Words.value(grid.axes().valueOf(grid.sliceOf(side, bin)));
    }

    /** "movieId: 495 of 9,724 values". */
    static String caption(Grid grid, Span side) {
        if (side.dimension() < 0) {
            return "";
        }
        String name = Words.value(grid.axes().dimension(side.dimension()).name());
        if (side.count() == side.size()) {
            return name + ": " + Words.count(side.size(), "value");
        }
        return name + ": "
                + (side.from() == 0
                        ? "top " + Words.number(side.count())
                        : ranks(side.from(), side.from() + side.count()))
                + " of " + Words.number(side.size());
    }

    private static String ranks(int from, int to) {
        return Words.number(from + 1L) + "–" + Words.number(to);
    }

    static String bin(Grid grid, Span side, int bin) {
        if (side.dimension() < 0) {
            return "";
        }
        int others = side.firstRankOf(bin + 1) - side.firstRankOf(bin) - 1;
        return Words.value(grid.axes().dimension(side.dimension()).name()) + ": " + label(grid, side, bin)
                + (others > 0 ? " and " + Words.number(others) + " more" : "") + "\n";
    }

    static String cell(Grid grid, int row, int column) {
        List<String> amounts = new ArrayList<>();
        for (Grid.Standing standing : Grid.Standing.values()) {
            long weight = grid.weight(standing, row, column);
            if (weight != Totals.ABSENT) {
                String where = switch (standing) {
                    case LEFT -> grid.view().step() == grid.view().trace().stepCount() ? "In the diamond" : "Still in";
                    case FALLING -> "Falls at this step";
                    case GONE -> "Dropped";
                };
                amounts.add(where + ": " + Words.amount(grid.axes(), weight) + " (" + Words.unit(grid.axes()) + ")");
            }
        }
        return bin(grid, grid.view().rows(), row)
                + bin(grid, grid.view().columns(), column)
                + (amounts.isEmpty() ? "No cell" : String.join("\n", amounts));
    }
}
