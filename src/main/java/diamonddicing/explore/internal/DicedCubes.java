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

/** Remembers the open cubes of a live source, to tell whether rows that are fetched later are the ones that were diced. */
public final class DicedCubes {
    private final Set<Diced> open = ConcurrentHashMap.newKeySet();

    /** It has no equals of its own, since two cubes may be alike and be closed apart. */
    private static final class Diced {
        final CubeSpec spec;
        final List<Object> contents;

        Diced(CubeSpec spec, List<Object> contents) {
            this.spec = spec;
            this.contents = contents;
        }
    }

    /** The same cube, which is remembered until it is closed. */
    public RollUp remember(CubeSpec spec, RollUp rolled) {
        Diced diced = new Diced(spec, contents(rolled));
        open.add(diced);
        Cells cells = rolled.cube().cells();
        Cells watched = new Cells(cells.layout(), cells.pages(), () -> {
            open.remove(diced);
            cells.close();
        });
        return new RollUp(new Cube(watched, rolled.cube().totals()), rolled.report());
    }

    /** Whether these rows give every cube that is remembered. Those that they do give are not checked again. */
    public boolean comeFrom(Table rows, Progress progress) {
        open.removeIf(diced -> gives(rows, diced, progress));
        return open.isEmpty();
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
                axes.scale(),
                digest(rolled.cube().cells()));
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
