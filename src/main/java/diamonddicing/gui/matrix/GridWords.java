package diamonddicing.gui.matrix;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.explore.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The grid in words, for labels and tooltips. */
final class GridWords {
    private GridWords() {}

    static String label(Grid grid, Span side, int bin) {
        return side.dimension() < 0 ? Words.unit(grid.axes()) : Words.label(grid.axes(), grid.sliceOf(side, bin));
    }

    static String brief(Axes axes, long units) {
        BigDecimal amount = axes.scale().toDecimal(units);
        // Tenths and cents line up, and further zeros are only noise.
        return Words.shortNumber(amount.scale() > 2 ? amount.stripTrailingZeros() : amount);
    }

    private static String rounded(BigDecimal amount) {
        return Words.shortNumber(amount.round(new MathContext(3)).stripTrailingZeros());
    }

    static String total(Grid grid, Span side, int bin) {
        OptionalLong total = grid.total(side, bin);
        return total.isPresent() ? brief(grid.axes(), total.getAsLong()) : "";
    }

    static String exactTotal(Grid grid, Span side, int bin) {
        OptionalLong total = grid.total(side, bin);
        return total.isPresent()
                ? (grid.axes().isDirected() ? grid.isRows(side) ? "Outgoing: " : "Incoming: " : "Total: ")
                        + Words.amount(grid.axes(), total.getAsLong()) + " (" + Words.unit(grid.axes()) + ")"
                : "";
    }

    /** A density, to three digits. */
    static String figure(Grid grid, double density) {
        return grid.isIncidence()
                ? rounded(BigDecimal.valueOf(100 * density)) + "%"
                : rounded(BigDecimal.valueOf(density)
                        .movePointLeft(grid.axes().scale().decimals()));
    }

    /** What follows a {@link #figure}. */
    static String densityUnit(Grid grid) {
        if (grid.isIncidence()) {
            return grid.axes().isNetwork() ? "of a square’s pairs linked" : "of a square filled";
        }
        boolean averaged = grid.isBinned() && grid.axes().aggregator() != Aggregator.MAX;
        return Words.value(Words.unit(grid.axes()))
                + (averaged ? grid.axes().fieldCount() > 1 ? " per pair" : " per value" : "");
    }

    /** What the cells that are left are called. */
    static String left(Grid grid) {
        return grid.view().step() == grid.view().trace().stepCount() ? "in the diamond" : "still in";
    }

    /** "Zoomed in on 12 of 50 × 12 of 37", or nothing while every value is in view. */
    static String inView(Grid grid) {
        List<Span> sides = Stream.of(grid.view().rows(), grid.view().columns())
                .filter(side -> side.dimension() >= 0)
                .toList();
        return sides.stream().allMatch(Span::isWhole)
                ? ""
                : sides.stream()
                        .limit(grid.axes().isNetwork() ? 1 : 2)
                        .map(side -> (side.isWhole() ? "all " : Words.number(side.count()) + " of ")
                                + Words.number(side.size()))
                        .collect(Collectors.joining(" × ", "Zoomed in on ", ""));
    }

    /** "movieId: top 495 of 9,724". The name gives way where there is no room, and then the numbers go whole. */
    static String caption(Grid grid, Span side, Predicate<String> fits) {
        if (side.dimension() < 0) {
            return "";
        }
        String name = sideName(grid, side);
        String part =
                side.from() == 0 ? "top " + Words.number(side.count()) : ranks(side.from(), side.from() + side.count());
        String extent = side.count() == side.size()
                ? Words.count(side.size(), Words.valueNoun(grid.axes()))
                : part + " of " + Words.number(side.size());
        if (grid.axes().isNetwork() && !grid.axes().isDirected()) {
            return fits.test(extent) ? extent : "";
        }
        String ending = fits.test("nnnn…: " + extent) ? ": " + extent : "";
        return TellingLabels.shorten(name, List.of(), text -> fits.test(text + ending)) + ending;
    }

    private static String ranks(int from, int to) {
        return Words.number(from + 1L) + "–" + Words.number(to);
    }

    private static String sideName(Grid grid, Span side) {
        if (grid.axes().isDirected()) {
            return grid.isRows(side) ? "from" : "to";
        }
        return Words.value(grid.axes().dimension(side.dimension()).name());
    }

    static String bin(Grid grid, Span side, int bin) {
        if (side.dimension() < 0) {
            return "";
        }
        int others = side.firstRankOf(bin + 1) - side.firstRankOf(bin) - 1;
        return sideName(grid, side) + ": " + label(grid, side, bin)
                + (others > 0 ? " and " + Words.number(others) + " more" : "") + "\n";
    }

    static String cell(Grid grid, int row, int column) {
        List<String> amounts = new ArrayList<>();
        for (Grid.Standing standing : Grid.Standing.values()) {
            long weight = grid.weight(standing, row, column);
            if (weight != Totals.ABSENT) {
                String where = switch (standing) {
                    case LEFT -> left(grid);
                    case FALLING -> "falling at this step";
                    case GONE -> "dropped";
                };
                amounts.add(Character.toUpperCase(where.charAt(0)) + where.substring(1) + ": "
                        + Words.amount(grid.axes(), weight) + " (" + Words.unit(grid.axes()) + ")");
            }
        }
        grid.standing(row, column)
                .filter(standing -> grid.isBinned())
                .ifPresent(standing -> amounts.add(
                        "Shade: " + figure(grid, grid.density(standing, row, column)) + " " + densityUnit(grid)));
        String none = "No " + Words.cellNoun(grid.axes());
        return bin(grid, grid.view().rows(), row)
                + bin(grid, grid.view().columns(), column)
                + (amounts.isEmpty() ? none : String.join("\n", amounts));
    }
}
