package diamonddicing.export.report;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.work.Progress;
import java.util.stream.IntStream;

/** The first two dimensions as a matrix, with the diamond framed at the top left. */
final class SvgMatrix implements SvgPicture {
    private static final double LEFT = 150;
    private static final double WIDEST = 530;
    private static final int LETTERS = 20;

    private final Axes axes;
    private final MatrixAxis rows;
    private final MatrixAxis columns;
    private final Tile[] tiles;
    private final double width;
    private final double height;
    private final double top;
    private final Svg svg = new Svg();

    /** The cells where a band of rows meets one of columns: those in the diamond if it has any, or else the others. */
    private static final class Tile {
        private boolean kept;
        private long cells;
        private long total;

        void add(boolean inDiamond, long weight, boolean sums) {
            if (inDiamond && !kept) {
                kept = true;
                cells = 0;
            }
            if (inDiamond == kept) {
                total = cells++ == 0 ? weight : sums ? total + weight : Math.max(total, weight);
            }
        }
    }

    SvgMatrix(Cube cube, Diamond diamond, Progress progress) {
        axes = diamond.axes();
        int[] bandOfSlice = new int[axes.sliceCount()];
        rows = new MatrixAxis(diamond, 0, 45, bandOfSlice);
        columns = new MatrixAxis(diamond, 1, 66, bandOfSlice);
        tiles = IntStream.range(0, rows.bands() * columns.bands())
                .mapToObj(unused -> new Tile())
                .toArray(Tile[]::new);
        boolean[] retained = diamond.retained();
        boolean sums = axes.aggregator() != Aggregator.MAX;
        CellLayout layout = cube.cells().layout();
        cube.cells().scanInOrder(progress, tiles, (into, cells, length) -> {
            for (int at = 0; at < length; at += layout.stride()) {
                int field = 0;
                while (field < axes.fieldCount() && retained[layout.slice(cells, at, field)]) {
                    field++;
                }
                int row = bandOfSlice[layout.slice(cells, at, 0)];
                int column = bandOfSlice[layout.slice(cells, at, 1)];
                into[row * columns.bands() + column].add(field == axes.fieldCount(), layout.weight(cells, at), sums);
            }
        });
        // Whole pixels, or seams would show between the tiles.
        width = Math.floor(Math.min(90, WIDEST / columns.bands()));
        height = Math.floor(Math.max(rows.isNamed() ? 16 : 1, Math.min(34, 360.0 / rows.bands())));
        top = turnsNames() ? 110 : 26;
    }

    private boolean turnsNames() {
        return columns.isNamed()
                && IntStream.range(0, columns.bands())
                        .anyMatch(band -> Svg.CHAR_WIDTH * name(columns, band).length() > width);
    }

    private String name(MatrixAxis axis, int band) {
        return Svg.cut(Words.label(axes, axis.slice(band)), LETTERS);
    }

    private boolean isNamed() {
        return rows.isNamed() && columns.isNamed();
    }

    @Override
    public String svg() {
        double darkest =
                IntStream.range(0, tiles.length).mapToDouble(this::depth).max().orElse(0);
        boolean numbered = isNamed()
                && (axes.aggregator() != Aggregator.COUNT || axes.dimensionCount() > 2)
                && IntStream.range(0, tiles.length)
                        .allMatch(tile -> Svg.CHAR_WIDTH * amount(tile).length() + 4 <= width);
        for (int tile = 0; tile < tiles.length; tile++) {
            if (tiles[tile].cells > 0) {
                draw(tile, darkest > 0 ? Math.sqrt(depth(tile) / darkest) : 0, numbered);
            }
        }
        svg.add(
                "<rect class=\"frame\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>",
                LEFT, top, width * columns.keptBands(), height * rows.keptBands());
        nameRows();
        nameColumns();
        return svg.finish("The diamond within its table", top + height * rows.bands() + 4);
    }

    private String amount(int tile) {
        return Words.amount(axes, tiles[tile].total);
    }

    /** A single pair of values is shaded by its total, and a band by how full it is. */
    private double depth(int tile) {
        double room = (double) rows.valuesIn(tile / columns.bands()) * columns.valuesIn(tile % columns.bands());
        return isNamed() ? Math.max(0, tiles[tile].total) : tiles[tile].cells / room;
    }

    private void draw(int tile, double depth, boolean numbered) {
        int row = tile / columns.bands();
        double x = LEFT + width * (tile % columns.bands());
        double y = top + height * row;
        double gap = isNamed() ? 1 : 0;
        svg.add(
                "<rect class=\"%s\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" opacity=\"%.2f\"/>",
                tiles[tile].kept ? "in" : "out",
                x + gap,
                y + gap,
                width - 2 * gap,
                height - 2 * gap,
                0.1 + (numbered ? 0.45 : 0.9) * depth);
        if (numbered) {
            svg.text(x + width / 2, y + height / 2 + 4, "class=\"amount\" text-anchor=\"middle\"", amount(tile));
        }
    }

    private void nameRows() {
        for (int band = 0; rows.isNamed() && band < rows.bands(); band++) {
            svg.text(LEFT - 8, top + height * (band + 0.5) + 4, styleOf(rows, band, "end"), name(rows, band));
        }
        if (!rows.isNamed()) {
            svg.text(LEFT - 8, top + 12, "class=\"label\" text-anchor=\"end\"", keptOf(rows, 0));
            svg.text(LEFT - 8, top + height * rows.bands() - 2, "text-anchor=\"end\"", droppedOf(rows));
        }
    }

    private void nameColumns() {
        for (int band = 0; columns.isNamed() && band < columns.bands(); band++) {
            double x = LEFT + width * (band + 0.5);
            boolean turned = turnsNames();
            svg.add("<g transform=\"translate(%.1f %.1f) rotate(%d)\">", x, top - 8, turned ? -45 : 0);
            svg.text(0, 0, styleOf(columns, band, turned ? "start" : "middle"), name(columns, band));
            svg.add("</g>");
        }
        if (!columns.isNamed()) {
            svg.text(LEFT, top - 8, "class=\"label\"", keptOf(columns, 1));
            svg.text(LEFT + width * columns.bands(), top - 8, "text-anchor=\"end\"", droppedOf(columns));
        }
    }

    private static String styleOf(MatrixAxis axis, int band, String anchor) {
        return (band < axis.keptBands() ? "class=\"label\" " : "") + "text-anchor=\"" + anchor + "\"";
    }

    private String keptOf(MatrixAxis axis, int dimension) {
        return Svg.cut(Nouns.count(axes, dimension, axis.kept()), LETTERS);
    }

    private static String droppedOf(MatrixAxis axis) {
        return axis.dropped() == 0 ? "" : Words.number(axis.dropped()) + " dropped";
    }

    @Override
    public String caption() {
        return "Rows are " + Nouns.plural(axes, 0) + " and columns are " + Nouns.plural(axes, 1) + ", both ranked."
                + " The diamond is blue and framed, and dropped cells are grey."
                + (axes.dimensionCount() > 2 ? " The other dimensions are taken together." : "")
                + (isNamed()
                        ? ""
                        : " Values are drawn in bands, darker where more cells are filled. The frame is not to scale.");
    }
}
