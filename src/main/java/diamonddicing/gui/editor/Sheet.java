package diamonddicing.gui.editor;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.explore.Carats;
import diamonddicing.explore.TypedSource;
import diamonddicing.explore.Words;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.values.NaturalOrder;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A cube of two dimensions as a spreadsheet holds it: names down the side and along the top, and a number or a blank
 * between. Row 0 and column 0 hold the names.
 *
 * @param titles of the side, of the top, and of the numbers
 */
record Sheet(List<String> titles, List<List<String>> texts) {
    /** In either dimension. */
    static final int MOST_VALUES = 30;

    Sheet {
        titles = List.copyOf(titles);
        int width = texts.stream().mapToInt(List::size).max().orElse(1);
        if (Math.max(width, texts.size()) > MOST_VALUES + 1) {
            throw new InputException("A typed cube has at most " + MOST_VALUES + " rows and " + MOST_VALUES
                    + " columns. Save a larger table as a file, and open that.");
        }
        texts = texts.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(
                                column -> column < row.size() ? row.get(column).strip() : "")
                        .toList())
                .toList();
    }

    static Sheet blank() {
        return new Sheet(
                List.of("row", "column", "amount"),
                List.of(List.of("", "A", "B", "C", "D"), List.of("r1"), List.of("r2"), List.of("r3"), List.of("r4")));
    }

    static boolean canHold(Axes axes) {
        return axes.dimensionCount() == 2
                && axes.dimensions().stream().allMatch(dimension -> dimension.size() <= MOST_VALUES);
    }

    /** The cells of a cube that it {@link #canHold}, with the values in the order of their names. */
    static Sheet of(Cube cube) {
        Axes axes = cube.axes();
        List<String> side = sorted(axes, 0);
        List<String> top = sorted(axes, 1);
        List<List<String>> texts = new ArrayList<>();
        texts.add(new ArrayList<>(top));
        texts.get(0).add(0, "");
        for (String name : side) {
            texts.add(new ArrayList<>(Collections.nCopies(top.size() + 1, "")));
            texts.get(texts.size() - 1).set(0, name);
        }
        CellLayout layout = cube.layout();
        cube.cells().scanInOrder(Progress.NONE, texts, (all, cells, length) -> {
            for (int at = 0; at < length; at += layout.stride()) {
                all.get(1 + side.indexOf(nameOf(axes, layout.slice(cells, at, 0))))
                        .set(
                                1 + top.indexOf(nameOf(axes, layout.slice(cells, at, 1))),
                                axes.scale().toDecimal(layout.weight(cells, at)).toPlainString());
            }
        });
        String measure = axes.aggregator() == Aggregator.ROWS ? "rows" : axes.measure();
        return new Sheet(
                List.of(axes.dimension(0).name(), axes.dimension(1).name(), measure.isEmpty() ? "amount" : measure),
                texts);
    }

    private static List<String> sorted(Axes axes, int dimension) {
        return axes.slices(dimension)
                .mapToObj(slice -> nameOf(axes, slice))
                .sorted(NaturalOrder::compare)
                .toList();
    }

    static String nameOf(Axes axes, int slice) {
        return Words.value(axes.valueOf(slice));
    }

    int height() {
        return texts.size();
    }

    int width() {
        return texts.get(0).size();
    }

    String text(int row, int column) {
        return row < height() && column < width() ? texts.get(row).get(column) : "";
    }

    /** The number or blank where two names meet. */
    String text(String side, String top) {
        return text(rowOf(side), texts.get(0).lastIndexOf(top));
    }

    Sheet with(String side, String top, String text) {
        return with(rowOf(side), texts.get(0).lastIndexOf(top), List.of(List.of(text)));
    }

    private int rowOf(String side) {
        return texts.stream().map(row -> row.get(0)).toList().lastIndexOf(side);
    }

    /** With a block of texts whose first is at this place. It grows to hold them. */
    Sheet with(int row, int column, List<List<String>> block) {
        int wide = Math.max(
                width(), column + block.stream().mapToInt(List::size).max().orElse(0));
        return new Sheet(
                titles,
                IntStream.range(0, Math.max(height(), row + block.size()))
                        .mapToObj(r -> IntStream.range(0, wide)
                                .mapToObj(c -> r >= row
                                                && r < row + block.size()
                                                && c >= column
                                                && c
                                                        < column
                                                                + block.get(r - row)
                                                                        .size()
                                        ? block.get(r - row).get(c - column)
                                        : text(r, c))
                                .toList())
                        .toList());
    }

    Sheet withTitle(int which, String title) {
        List<String> changed = new ArrayList<>(titles);
        changed.set(which, title.strip());
        return new Sheet(changed, texts);
    }

    /** A row for each number. Refuses what would be misread: a number without a name, or a name used twice. */
    TypedSource toSource(String title) {
        if (titles.stream()
                        .filter(each -> !each.isEmpty())
                        .map(each -> each.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < titles.size()) {
            throw new InputException("The rows, the columns and the numbers need three different titles.");
        }
        requireDistinct(texts.get(0).subList(1, width()), "columns");
        requireDistinct(texts.stream().skip(1).map(row -> row.get(0)).toList(), "rows");
        List<List<String>> rows = new ArrayList<>();
        for (int row = 1; row < height(); row++) {
            for (int column = 1; column < width(); column++) {
                if (!text(row, column).isEmpty()) {
                    rows.add(List.of(
                            named(text(row, 0), "Row " + row),
                            named(text(0, column), "Column " + column),
                            number(row, column)));
                }
            }
        }
        return new TypedSource(title, titles, rows);
    }

    private String number(int row, int column) {
        try {
            return Carats.parse(text(row, column)).toPlainString();
        } catch (InputException e) {
            throw new InputException(
                    Words.quoted(text(row, column)) + ", at " + text(row, 0) + " and " + text(0, column)
                            + ", is not a number. Leave it blank if there is no cell.",
                    e);
        }
    }

    private static String named(String name, String place) {
        if (name.isEmpty()) {
            throw new InputException(place + " has numbers, but no name.");
        }
        return name;
    }

    private static void requireDistinct(List<String> names, String kind) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw new InputException("Two " + kind + " are called " + Words.quoted(name) + ". Rename one.");
            }
        }
    }
}
