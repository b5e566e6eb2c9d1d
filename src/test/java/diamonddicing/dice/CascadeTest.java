package diamonddicing.dice;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CascadeTest {
    private record Fall(int step, long total) {}

    @Property(tries = 500, seed = "8")
    void stepsAreTheSweepsOfBasicWhetherScannedOrPeeled(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        long[] carats = table.carats(seed);
        try (Cube cube = table.cube()) {
            Axes axes = cube.axes();
            Map<Integer, Fall> falls = new HashMap<>();
            List<Long> cellsLeft = new ArrayList<>();
            List<RandomTable.Row> rows = new ArrayList<>(table.rows());
            long afterOneRound = 0;
            for (int sweep = 0, quiet = 0; quiet < carats.length; sweep++) {
                boolean dropped = sweep(table, rows, axes, sweep % carats.length, carats, falls, cellsLeft.size() + 1);
                if (dropped) {
                    cellsLeft.add(Naive.cells(rows));
                }
                quiet = dropped ? 0 : quiet + 1;
                afterOneRound = sweep < carats.length ? Naive.cells(rows) : afterOneRound;
            }
            for (long indexedCells : new long[] {-1, 10, Long.MAX_VALUE}) {
                Cascade cascade = Cascade.of(cube, Conditions.of(cube.axes(), carats), indexedCells, Progress.NONE);
                assertThat(cascade.steps().stream().map(Cascade.Step::cellsLeft))
                        .containsExactlyElementsOf(cellsLeft);
                assertThat(cascade.afterOneRound(cube, Progress.NONE).cells()).isEqualTo(afterOneRound);
                for (int slice = 0; slice < axes.sliceCount(); slice++) {
                    Long kept = Naive.totals(table.aggregator(), rows, axes.dimensionOf(slice))
                            .get(axes.valueOf(slice));
                    assertThat(new Fall(cascade.stepOf(slice), cascade.lastTotal(slice)))
                            .isEqualTo(kept == null ? falls.get(slice) : new Fall(Cascade.NEVER, kept));
                }
            }
        }
    }

    @Property(tries = 200, seed = "9")
    void whatAValueBeganWithIsWhatItLostAndWhatWasLeft(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        long[] carats = table.carats(seed);
        try (Cube cube = table.cube()) {
            Cascade cascade = Cascade.of(cube, carats, Progress.NONE);
            Fate fate = Fate.of(
                    cube, carats, cascade, Math.floorMod(seed, cube.axes().sliceCount()), Progress.NONE);
            long left = fate.cellsLeft() == 0 ? table.aggregator().identity() : fate.total();
            assertThat(fate.losses().stream().mapToLong(Fate.Loss::amount).reduce(left, table.aggregator()::combine))
                    .isEqualTo(fate.start());
            assertThat(fate.losses()).allMatch(loss -> loss.step() < fate.step());
            assertThat(fate.retained()).isEqualTo(fate.cellsLeft() > 0 && fate.total() >= fate.carats());
        }
    }

    private static boolean sweep(
            RandomTable table,
            List<RandomTable.Row> rows,
            Axes axes,
            int dimension,
            long[] carats,
            Map<Integer, Fall> falls,
            int step) {
        Map<String, Long> totals = Naive.totals(table.aggregator(), rows, dimension);
        int before = falls.size();
        axes.slices(dimension).forEach(slice -> {
            Long total = totals.get(axes.valueOf(slice));
            if (total == null || total < carats[dimension]) {
                falls.putIfAbsent(slice, new Fall(step, total == null ? 0 : total));
            }
        });
        rows.removeIf(row -> totals.get(Naive.value(row, dimension)) < carats[dimension]);
        return falls.size() > before;
    }
}
