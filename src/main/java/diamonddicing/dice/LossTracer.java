package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Yardstick;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Finds the values that took one value's cells or facts with them, before it fell itself. */
record LossTracer(Cube cube, Cascade cascade, int slice, Progress progress) {
    /** {@code left} is how many of its cells or facts the value did not lose. */
    record Traced(long left, List<Fate.Loss> losses) {}

    /** By the cube's own weighing. */
    Traced ofCells() {
        Axes axes = cube.axes();
        int[] fields = axes.fieldsOf(axes.dimensionOf(slice)).stream()
                .mapToInt(field -> field)
                .toArray();
        return trace(cube.cells(), fields, axes.aggregator());
    }

    Traced of(int condition) {
        Yardstick yardstick = cube.axes().yardstick(condition);
        Cells table = cube.cellsOf(condition);
        return trace(
                table,
                table.layout().countedFields(yardstick),
                yardstick.weighing().aggregator());
    }

    private Traced trace(Cells table, int[] fields, Aggregator aggregator) {
        record Part(Int2LongOpenHashMap lost, Long2LongOpenHashMap lastTakers) {}
        CellLayout layout = table.layout();
        AtomicLong left = new AtomicLong();
        Supplier<Part> empty = () -> new Part(new Int2LongOpenHashMap(), new Long2LongOpenHashMap());
        List<Part> parts = table.scan(progress, empty, (part, cells, length) -> {
            for (int field : fields) {
                for (int at = 0; at < length; at += layout.stride()) {
                    if (layout.slice(cells, at, field) != slice) {
                        continue;
                    }
                    int taker =
                            cascade.firstToFall(layout, cells, at, cube.axes().fieldCount());
                    if (layout.isGrouped()) {
                        part.lastTakers()
                                .mergeLong(
                                        layout.group(cells, at),
                                        (long) cascade.stepOf(taker) << Integer.SIZE | taker,
                                        Math::max);
                    } else if (fellEarlier(taker)) {
                        part.lost()
                                .mergeLong(
                                        taker,
                                        aggregator == Aggregator.COUNT ? 1 : layout.weight(cells, at),
                                        aggregator::combine);
                    } else {
                        left.incrementAndGet();
                    }
                }
            }
        });
        Part all = empty.get();
        for (Part part : parts) {
            part.lost()
                    .keySet()
                    .forEach(taker -> all.lost().mergeLong(taker, part.lost().get(taker), aggregator::combine));
            part.lastTakers()
                    .keySet()
                    .forEach(group ->
                            all.lastTakers().mergeLong(group, part.lastTakers().get(group), Math::max));
        }
        all.lastTakers()
                .values()
                .longStream()
                .mapToInt(last -> (int) last)
                .filter(this::fellEarlier)
                .forEach(taker -> all.lost().addTo(taker, 1));
        return new Traced(
                left.get(),
                all.lost().int2LongEntrySet().stream()
                        .map(entry -> new Fate.Loss(
                                entry.getIntKey(), cascade.stepOf(entry.getIntKey()), entry.getLongValue()))
                        .sorted(Comparator.comparingLong(Fate.Loss::amount)
                                .reversed()
                                .thenComparingInt(Fate.Loss::slice))
                        .toList());
    }

    private boolean fellEarlier(int taker) {
        return cascade.stepOf(taker) < cascade.stepOf(slice);
    }
}
