package diamonddicing.explore.internal;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Dimension;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Remembers the latest cube of a live source and those still open, to tell whether rows that are fetched later are the ones that were diced. */
public final class DicedCubes {
    private final Set<Diced> known = ConcurrentHashMap.newKeySet();

    /** It has no equals of its own, since two cubes may be alike and be closed apart. */
    private static final class Diced {
        final CubeSpec spec;
        final List<Object> contents;
        volatile boolean closed;

        Diced(CubeSpec spec, List<Object> contents) {
            this.spec = spec;
            this.contents = contents;
        }
    }

    /** For when another cube has been loaded. */
    public void forgetClosed() {
        known.removeIf(diced -> diced.closed);
    }

    /** The same cube, whose closing is noticed. */
    public RollUp remember(CubeSpec spec, RollUp rolled) {
        Diced diced = new Diced(spec, contents(rolled));
        known.add(diced);
        Cells cells = rolled.cube().cells();
        Cells watched = new Cells(cells.layout(), cells.pages(), () -> {
            diced.closed = true;
            cells.close();
        });
        return new RollUp(
                new Cube(watched, rolled.cube().totals(), rolled.cube().facts()), rolled.report());
    }

    /** Whether these rows give every cube that is remembered. Those that they do give are not checked again. */
    public boolean comeFrom(Table rows, Progress progress) {
        known.removeIf(diced -> gives(rows, diced, progress));
        return known.isEmpty();
    }

    private static boolean gives(Table rows, Diced diced, Progress progress) {
        try {
            RollUp again = RollUp.of(rows, diced.spec, progress);
            try {
                return contents(again).equals(diced.contents);
            } finally {
                again.cube().close();
            }
        } catch (InputException newFault) {
            return false;
        }
    }

    private static List<Object> contents(RollUp rolled) {
        Axes axes = rolled.cube().axes();
        return List.of(
                rolled.report().rowsRead(),
                rolled.report().rowsUsed(),
                axes.dimensions().stream().map(Dimension::values).toList(),
                axes.yardsticks(),
                IntStream.range(0, axes.conditionCount())
                        .filter(c -> c == 0 || axes.needsFacts(c))
                        .mapToObj(c -> digest(rolled.cube().cellsOf(c)))
                        .toList());
    }

    /** It does not depend on the order of the cells, nor on where pages end. */
    private static long digest(Cells cells) {
        int stride = cells.layout().stride();
        return cells
                .scan(Progress.NONE, () -> new long[1], (sum, page, length) -> {
                    for (int at = 0; at < length; at += stride) {
                        long hash = 1;
                        for (int i = at; i < at + stride; i++) {
                            hash = HashCommon.murmurHash3(hash + page[i]);
                        }
                        sum[0] += hash;
                    }
                })
                .stream()
                .mapToLong(sum -> sum[0])
                .sum();
    }
}
