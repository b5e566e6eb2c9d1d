package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells or facts that a peeling has left of one table, with the totals of the conditions that read it. */
final class LiveFacts {
    /** A meter, with the fields that count towards it. */
    record Gauge(int condition, int dimension, int[] fields, Meter meter) {
        Gauge copy() {
            return new Gauge(condition, dimension, fields, meter.copy());
        }
    }

    private final CellLayout layout;
    private final CellLists lists;
    private final Marks live;
    private final Gauge[] gauges;

    LiveFacts(CellLayout layout, CellLists lists, Marks live, Gauge[] gauges) {
        this.layout = layout;
        this.lists = lists;
        this.live = live;
        this.gauges = gauges;
    }

    /** Indexes the tables of all the conditions that are not plain. */
    static List<LiveFacts> allOf(Cube cube, Progress progress) {
        Axes axes = cube.axes();
        Map<Cells, List<Integer>> readers = IntStream.range(0, axes.conditionCount())
                .filter(c -> !axes.yardstick(c).isPlain())
                .boxed()
                .collect(Collectors.groupingBy(cube::cellsOf, LinkedHashMap::new, Collectors.toList()));
        List<LiveFacts> tables = new ArrayList<>();
        readers.forEach((table, conditions) -> {
            boolean forMax = conditions.stream().anyMatch(c -> axes.yardstick(c).weighing() == Weighing.MAX);
            CellIndex index = new CellIndex(axes, table, forMax, progress);
            Gauge[] gauges = conditions.stream()
                    .map(c -> gauge(
                            cube,
                            c,
                            axes.yardstick(c).weighing() == Weighing.MAX
                                    ? new Meter.Heaviest(axes.yardstick(c), index, index.copyOfStarts())
                                    : subtracting(cube, c, progress)))
                    .toArray(Gauge[]::new);
            tables.add(new LiveFacts(table.layout(), index, Marks.all(index.count()), gauges));
        });
        return tables;
    }

    static Gauge gauge(Cube cube, int condition, Meter meter) {
        Yardstick yardstick = cube.axes().yardstick(condition);
        return new Gauge(
                condition,
                yardstick.dimension(),
                cube.cellsOf(condition).layout().countedFields(yardstick),
                meter);
    }

    /** The meter of a condition that is no maximum. */
    static Meter subtracting(Cube cube, int condition, Progress progress) {
        Yardstick yardstick = cube.axes().yardstick(condition);
        long[] totals = new long[cube.axes().sliceCount()];
        cube.totals()
                .present(yardstick.dimension())
                .forEach(slice -> totals[slice] = cube.totals().get(condition, slice));
        Cells table = cube.cellsOf(condition);
        return table.layout().isGrouped()
                ? new Meter.Groups(totals, Marks.groupStarts(table, progress))
                : new Meter.Sum(totals, yardstick.weighing().aggregator() == Aggregator.COUNT);
    }

    /** Puts the way to each of its conditions' totals at that condition's number. */
    void offerTotals(IntToLongFunction[] byCondition) {
        for (Gauge gauge : gauges) {
            byCondition[gauge.condition()] = slice -> gauge.meter().total(slice, live);
        }
    }

    /** Deletes a slice's cells, and lists the other slices whose totals may now be under their watch. */
    void remove(int dimension, int slice, WorkList work, Progress progress) {
        lists.visit(
                dimension,
                slice,
                live,
                (number, cells, at) -> {
                    live.clear(number);
                    long weight = layout.weight(cells, at);
                    for (Gauge gauge : gauges) {
                        for (int field : gauge.fields()) {
                            int loser = layout.slice(cells, at, field);
                            if (loser != slice
                                    && gauge.meter()
                                            .lose(loser, number, weight, live, work.watchOf(gauge.condition()))) {
                                work.add(gauge.dimension(), loser);
                            }
                        }
                    }
                },
                progress);
    }

    LiveFacts copy() {
        return new LiveFacts(
                layout, lists, live.copy(), Stream.of(gauges).map(Gauge::copy).toArray(Gauge[]::new));
    }
}
