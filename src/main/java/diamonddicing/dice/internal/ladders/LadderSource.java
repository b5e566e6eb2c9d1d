package diamonddicing.dice.internal.ladders;

import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.LadderBuilder;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.CaratChecks;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the ladders of one cube, reusing what it can. Most cubes are indexed once. On a large cube of several
 * dimensions that index is too slow to walk, so each ladder starts from the smallest known diamond that contains its
 * lowest rung. One thread at a time may use it, while the cube is open.
 */
public final class LadderSource {
    private static final int MOST_KNOWN = 8;

    private final Cube cube;
    private final boolean nested;
    private final Deque<Diamond> known = new ArrayDeque<>();
    private @Nullable LadderBuilder whole;

    public LadderSource(Cube cube) {
        this(cube, Peelings.suitsLazy(cube.totals()));
    }

    LadderSource(Cube cube, boolean nested) {
        this.cube = cube;
        this.nested = nested;
    }

    /** Notes a diamond of this cube, from which a later ladder may start. */
    public void remember(Diamond diamond) {
        if (nested) {
            known.addFirst(diamond);
            if (known.size() > MOST_KNOWN) {
                known.removeLast();
            }
        }
    }

    /** Empty if the cells are too many for the heap. {@code fixed} gives carats by condition number. */
    public Optional<Ladder> build(Map<Integer, Long> fixed, Progress progress) {
        CaratChecks.requireSomeFree("A ladder", cube.axes().conditionCount(), fixed);
        return build(Ascent.of(cube.axes(), fixed), progress);
    }

    /** Empty if the cells are too many for the heap. */
    public Optional<Ladder> build(Ascent ascent, Progress progress) {
        if (!nested || ascent.fixed().isEmpty()) {
            if (whole == null) {
                whole = LadderBuilder.of(cube, progress).orElse(null);
            }
            return whole == null ? fromLowestRung(ascent, false, progress) : Optional.of(whole.build(ascent, progress));
        }
        return Optional.of(startFor(ascent, progress).kept())
                .filter(start -> Peelings.fits(cube, start.cells()))
                .map(start -> new LadderBuilder(Peelings.lazy(cube.cells(), start, progress)).build(ascent, progress));
    }

    /** The same in any heap, but many times slower where the cells do not fit. Empty if they are more than two thousand million. */
    public Optional<Ladder> buildInAnyHeap(Ascent ascent, Progress progress) {
        return Peelings.fits(cube, cube.totals().cells())
                ? build(ascent, progress)
                : fromLowestRung(ascent, true, progress);
    }

    /** For a cube that is too large to index whole. What the fixed thresholds leave may not be. */
    private Optional<Ladder> fromLowestRung(Ascent ascent, boolean anyHeap, Progress progress) {
        Conditions lowest = ascent.start();
        Optional<Diamond> floor = IntStream.range(0, lowest.count()).anyMatch(lowest::asks)
                ? Optional.of(Algorithm.TUNED.on(cube).dice(lowest, progress.renamed("Building the ladder")))
                        .filter(diamond ->
                                diamond.kept().cells() < cube.totals().cells())
                : Optional.empty();
        if (!anyHeap
                && !Peelings.fits(
                        cube, floor.map(Diamond::kept).orElse(cube.totals()).cells())) {
            return Optional.empty();
        }
        try (Cube left = floor.map(diamond -> Subsets.dice(cube, diamond.retained(), progress))
                .orElseGet(cube::borrow)) {
            return Peelings.canNumber(left)
                    ? Optional.of(new LadderBuilder(Peelings.forOneRun(left, progress)).build(ascent, progress))
                    : Optional.empty();
        }
    }

    /** Passes shed cells faster than peeling does, so a known diamond with most of the cube is no better than a dice. */
    Diamond startFor(Ascent ascent, Progress progress) {
        Conditions lowest = ascent.start();
        return known.stream()
                .filter(outer -> outer.conditions().askNoMoreThan(lowest))
                .filter(outer -> lowest.askNoMoreThan(outer.conditions())
                        || outer.kept().cells() <= cube.totals().cells() / 2)
                .min(Comparator.comparingLong(outer -> outer.kept().cells()))
                .orElseGet(() -> {
                    Diamond diced = Algorithm.TUNED.on(cube).dice(lowest, progress.renamed("Building the ladder"));
                    remember(diced);
                    return diced;
                });
    }
}
