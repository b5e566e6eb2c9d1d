package diamonddicing.gui.samples;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sample's matrix in a few squares, the retained values first.
 *
 * @param cells how many cells each square stands for, by row and column
 * @param kept whether any of them is in the diamond
 */
record Miniature(int[][] cells, boolean[][] kept) {
    private static final int MOST_SQUARES = 26;

    static Miniature of(Settings settings, Progress progress) {
        try (Dataset dataset = settings.source().open();
                LoadedCube loaded = dataset.load(settings.spec(), progress)) {
            return of(loaded.requireCube("A picture"), loaded.dice(settings, progress), progress);
        }
    }

    private static Miniature of(Cube cube, Diamond diamond, Progress progress) {
        Axes axes = cube.axes();
        int[] square = squares(diamond);
        int height = side(axes, 0);
        int width = side(axes, axes.dimensionOfField(1));
        CellLayout layout = cube.layout();
        Miniature blank = new Miniature(new int[height][width], new boolean[height][width]);
        return cube.cells().scanInOrder(progress, blank, (miniature, cells, length) -> {
            for (int at = 0; at < length; at += layout.stride()) {
                int cell = at;
                boolean kept = IntStream.range(0, axes.fieldCount())
                        .allMatch(field -> diamond.kept().has(layout.slice(cells, cell, field)));
                int row = square[layout.slice(cells, at, 0)];
                int column = square[layout.slice(cells, at, 1)];
                miniature.add(row, column, kept);
                if (axes.isNetwork()) {
                    miniature.add(column, row, kept);
                }
            }
        });
    }

    private void add(int row, int column, boolean inDiamond) {
        cells[row][column]++;
        kept[row][column] |= inDiamond;
    }

    private static int side(Axes axes, int dimension) {
        return (int) Math.min(MOST_SQUARES, axes.dimension(dimension).size());
    }

    /** Each slice's place along its side. */
    private static int[] squares(Diamond diamond) {
        Axes axes = diamond.axes();
        int[] square = new int[axes.sliceCount()];
        for (int d = 0; d < axes.dimensionCount(); d++) {
            List<Integer> ranked = axes.slices(d)
                    .boxed()
                    .sorted(Comparator.comparing(
                                    (Integer slice) -> diamond.kept().has(slice))
                            .thenComparingLong(diamond.start()::get)
                            .reversed())
                    .toList();
            for (int rank = 0; rank < ranked.size(); rank++) {
                square[ranked.get(rank)] = rank * side(axes, d) / ranked.size();
            }
        }
        return square;
    }
}
