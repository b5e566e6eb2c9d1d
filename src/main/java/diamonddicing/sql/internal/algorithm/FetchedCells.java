package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Cells downloaded from a database: at least the diamond of some conditions, their <em>floor</em>. Diamonds nest, so they
 * give the exact diamond for all thresholds from there up. They are freed when all who {@link #share} them have closed them.
 */
public final class FetchedCells implements AutoCloseable {
    /** The floor of a whole cube. */
    public static final long NO_FLOOR = Conditions.NONE;

    private final Cube cube;
    private final Totals start;
    private final Conditions floor;
    private final AtomicInteger users = new AtomicInteger(1);

    private FetchedCells(Cube cube, Totals start, Conditions reached) {
        this.cube = cube;
        this.start = start;
        floor = isWhole() ? Conditions.none(cube.axes()) : reached;
    }

    /** Fetches a stage that a dice by these conditions has reached. */
    static FetchedCells fetch(
            StatementRun run, StoredCube stored, Stage stage, Conditions conditions, Progress progress) {
        String step = String.format(Locale.ROOT, "Downloading %,d cells", stage.count());
        run.announce(step);
        Axes axes = stored.valuesOf(run, stage);
        Totals start = stored.start().totals(run, axes, stage, StoredCube.finder(axes));
        return new FetchedCells(new Download(run, stage, axes, step, progress).cube(), start, conditions);
    }

    public Cube cube() {
        return cube;
    }

    /** The whole cube's totals, for the values that are here. */
    public Totals start() {
        return start;
    }

    public long floor(int condition) {
        return floor.threshold(condition);
    }

    public boolean isWhole() {
        return cube.totals().cells() == start.cells();
    }

    public boolean answers(Conditions conditions) {
        return floor.askNoMoreThan(conditions);
    }

    /** Finishes a dice by the passes that the database would have made. The diamond lists only the retained values. */
    Diamond dice(Conditions conditions, List<Long> passes, Progress progress) {
        Cube left = cube.borrow();
        try {
            for (long before = Long.MAX_VALUE;
                    left.totals().cells() > 0 && left.totals().cells() < before; ) {
                before = left.totals().cells();
                progress.advance("Pass " + (passes.size() + 1) + ", on this computer", Progress.UNKNOWN);
                boolean[] kept = new boolean[cube.axes().sliceCount()];
                for (int slice = 0; slice < kept.length; slice++) {
                    kept[slice] = !conditions.fallsShort(left.totals(), slice);
                }
                Cube staying = Subsets.dice(left, kept, progress);
                left.close();
                left = staying;
                passes.add(left.totals().cells());
            }
            Totals kept = left.totals();
            Axes retained = StoredCube.listing(
                    cube.axes(),
                    d -> kept.present(d).mapToObj(cube.axes()::valueOf).toList());
            return new Diamond(
                    within(retained, start, kept),
                    within(retained, kept, kept),
                    conditions.thresholds(),
                    passes,
                    false);
        } finally {
            left.close();
        }
    }

    /** Just the diamond of conditions that these cells answer, unless it is empty. A whole cube stays whole. */
    Optional<FetchedCells> narrowedTo(Conditions conditions, Progress progress) {
        if (isWhole()) {
            return Optional.of(share());
        }
        Diamond diamond = Algorithm.TUNED.on(cube).dice(conditions, progress);
        if (diamond.isEmpty()) {
            return Optional.empty();
        }
        Cube narrow = Subsets.withoutEmptyValues(Subsets.dice(cube, diamond.retained(), progress), progress);
        Axes axes =
                StoredCube.listing(cube.axes(), d -> narrow.axes().dimension(d).values());
        Cube sized = new Cube(narrow.cells(), within(axes, diamond.kept(), diamond.kept()), narrow.facts());
        return Optional.of(new FetchedCells(sized, within(axes, start, diamond.kept()), conditions));
    }

    /** Totals over the axes that list the slices of {@code kept}. */
    private static Totals within(Axes listed, Totals totals, Totals kept) {
        int[] slices =
                IntStream.range(0, kept.axes().sliceCount()).filter(kept::has).toArray();
        Totals narrow = new Totals(
                listed,
                Arrays.stream(slices).mapToLong(totals::get).toArray(),
                totals.cells(),
                totals.total(),
                totals.largestCell());
        for (int c = 0; c < listed.conditionCount(); c++) {
            int condition = c;
            if (!listed.yardstick(c).isPlain()) {
                narrow = narrow.with(
                        c,
                        Arrays.stream(slices)
                                .mapToLong(slice -> totals.get(condition, slice))
                                .toArray());
            }
        }
        return narrow;
    }

    FetchedCells share() {
        users.incrementAndGet();
        return this;
    }

    @Override
    public void close() {
        if (users.decrementAndGet() == 0) {
            cube.close();
        }
    }
}
