package diamonddicing.explore.internal.network;

import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Chooses the values to draw: those of the deepest shells. */
final class Innermost {
    private static final int MOST_ROUNDS = 20;

    private Innermost() {}

    /** At most so many slices, by falling shell and then by falling total. */
    static int[] of(Cube cube, IntUnaryOperator shell, int most, Progress progress) {
        int[] ranked = IntStream.range(0, cube.axes().sliceCount()).toArray();
        IntArrays.stableSort(
                ranked,
                (a, b) -> shell.applyAsInt(a) != shell.applyAsInt(b)
                        ? Integer.compare(shell.applyAsInt(b), shell.applyAsInt(a))
                        : Long.compare(cube.totals().get(b), cube.totals().get(a)));
        if (ranked.length <= most) {
            return ranked;
        }
        int cut = shell.applyAsInt(ranked[most - 1]);
        boolean[] chosen = new boolean[ranked.length];
        int count = 0;
        while (shell.applyAsInt(ranked[count]) > cut) {
            chosen[ranked[count++]] = true;
        }
        int[] candidates = Arrays.stream(ranked)
                .filter(slice -> shell.applyAsInt(slice) == cut)
                .toArray();
        // Of the shell that fits only in part, take what hangs on the rest, so that the drawing does not fall to bits.
        for (int round = 0; count < most; round++) {
            boolean[] linked = round < MOST_ROUNDS ? linkedTo(cube, chosen, progress) : chosen;
            int[] next = Arrays.stream(candidates)
                    .filter(slice -> !chosen[slice] && linked[slice])
                    .limit(most - count)
                    .toArray();
            if (next.length == 0) {
                next = Arrays.stream(candidates)
                        .filter(slice -> !chosen[slice])
                        .limit(count == 0 ? 1 : most - count)
                        .toArray();
            }
            Arrays.stream(next).forEach(slice -> chosen[slice] = true);
            count += next.length;
        }
        return Arrays.stream(ranked).filter(slice -> chosen[slice]).toArray();
    }

    private static boolean[] linkedTo(Cube cube, boolean[] chosen, Progress progress) {
        CellLayout layout = cube.layout();
        return cube.cells().scanInOrder(progress, new boolean[chosen.length], (linked, cells, length) -> {
            for (int at = 0; at < length; at += layout.stride()) {
                int from = layout.slice(cells, at, 0);
                int to = layout.slice(cells, at, 1);
                linked[from] |= chosen[to];
                linked[to] |= chosen[from];
            }
        });
    }
}
