package diamonddicing.gui.lesson;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What dicing by sum would leave of a small cube with negative numbers, if it began with one dimension. The engines
 * refuse such a cube, so the lesson works it out by itself.
 *
 * @param lines the table that is left, with the names in its first line and column
 */
record Rival(String caption, List<List<String>> lines) {
    static Rival of(Cube cube, long carats, int first, Progress progress) {
        Axes axes = cube.axes();
        long[][] weights = weights(cube, progress);
        List<List<Integer>> left = Stream.of(0, 1)
                .<List<Integer>>map(d -> new ArrayList<>(axes.slices(d).boxed().toList()))
                .toList();
        for (int dimension = first, calm = 0; calm < 2; dimension = 1 - dimension) {
            List<Integer> others = left.get(1 - dimension);
            boolean dropped = left.get(dimension)
                    .removeIf(slice -> others.stream()
                                    .mapToLong(other -> weights[slice][other])
                                    .sum()
                            < carats);
            calm = dropped ? 0 : calm + 1;
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(line("", left.get(1).stream().map(axes::labelOf)));
        for (int row : left.get(0)) {
            lines.add(line(
                    axes.labelOf(row), left.get(1).stream().map(column -> Words.amount(axes, weights[row][column]))));
        }
        return new Rival(Nouns.plural(axes, first) + " first", lines);
    }

    /** By either slice of a cell, then the other. */
    private static long[][] weights(Cube cube, Progress progress) {
        int slices = cube.axes().sliceCount();
        CellLayout layout = cube.layout();
        return cube.cells()
                .scanInOrder(
                        progress,
                        new long[slices][slices],
                        (weights, cells, length) -> IntStream.iterate(0, at -> at < length, at -> at + layout.stride())
                                .forEach(at -> {
                                    int row = layout.slice(cells, at, 0);
                                    int column = layout.slice(cells, at, 1);
                                    weights[row][column] = layout.weight(cells, at);
                                    weights[column][row] = weights[row][column];
                                }));
    }

    private static List<String> line(String name, Stream<String> rest) {
        return Stream.concat(Stream.of(name), rest).toList();
    }
}
