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
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells or facts that a peeling has left of one table, with the totals of the conditions that read it. */
final class LiveFacts {
    /** A meter, with the fields that count towards it. */
    private record Gauge(int condition, int dimension, int[] fields, Meter meter) {
        Gauge copy() {
            return new Gauge(condition, dimension, fields, meter.copy());
        }
    }

    private final CellLayout layout;
    private final CellLists lists;
    private final Marks live;
    private final Gauge[] gauges;

    private LiveFacts(CellLayout layout, CellLists lists, Marks live, Gauge[] gauges) {
        this.layout = layout;
        this.lists = lists;
        this.live = live;
        this.gauges = gauges;
    }

    /** Indexes the tables of all the conditions that are not plain. */
    static List<LiveFacts> indexed(Cube cube, Progress progress) {
        Axes axes = cube.axes();
        List<LiveFacts> tables = new ArrayList<>();
        readers(cube).forEach((table, conditions) -> {
            boolean forMax = conditions.stream().anyMatch(c -> axes.yardstick(c).weighing() == Weighing.MAX);
            CellIndex index = new CellIndex(axes, table, forMax, progress);
            tables.add(
                    of(cube, conditions, index, max -> new Meter.Heaviest(max, index, index.copyOfStarts()), progress));
        });
        return tables;
    }

    /** The same in bands, which take so much of the heap for each table. */
    static List<LiveFacts> banded(Cube cube, long heapBytes, Progress progress) {
        Axes axes = cube.axes();
        List<LiveFacts> tables = new ArrayList<>();
        readers(cube)
                .forEach((table, conditions) -> tables.add(of(
                        cube,
                        conditions,
                        BandLists.of(axes, table, heapBytes, progress),
                        max -> Leaders.of(
                                axes, table, table.layout().countedFields(max), max.nothing(), heapBytes, progress),
                        progress)));
        return tables;
    }

    /** The conditions that are not plain, by the table that they read. */
    static Map<Cells, List<Integer>> readers(Cube cube) {
        return IntStream.range(0, cube.axes().conditionCount())
                .filter(c -> !cube.axes().yardstick(c).isPlain())
                .boxed()
                .collect(Collectors.groupingBy(cube::cellsOf, LinkedHashMap::new, Collectors.toList()));
    }

    private static LiveFacts of(
            Cube cube,
            List<Integer> conditions,
            CellLists lists,
            Function<Yardstick, Meter> maximum,
            Progress progress) {
        Cells table = cube.cellsOf(conditions.get(0));
        Gauge[] gauges = conditions.stream()
                .map(c -> {
                    Yardstick yardstick = cube.axes().yardstick(c);
                    return new Gauge(
                            c,
                            yardstick.dimension(),
                            table.layout().countedFields(yardstick),
                            yardstick.weighing() == Weighing.MAX
                                    ? maximum.apply(yardstick)
                                    : subtracting(cube, c, progress));
                })
                .toArray(Gauge[]::new);
        return new LiveFacts(table.layout(), lists, Marks.all((int) table.count()), gauges);
    }

    /** The meter of a condition that is no maximum. */
    private static Meter subtracting(Cube cube, int condition, Progress progress) {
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
                work::likelyNext,
                progress);
    }

    void rest() {
        lists.rest();
    }

    LiveFacts copy() {
        return new LiveFacts(
                layout,
                lists.copy(),
                live.copy(),
                Stream.of(gauges).map(Gauge::copy).toArray(Gauge[]::new));
    }
}
