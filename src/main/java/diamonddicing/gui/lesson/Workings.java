package diamonddicing.gui.lesson;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.LadderBuilder;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An exercise's cube, and what an answer needs to know of it. */
record Workings(Settings settings, LoadedCube loaded, Progress progress) {
    private static final int NAMED = 4;

    /** The cube is open only while {@code work} runs. */
    static <T> T on(Settings settings, Progress progress, Function<Workings, T> work) {
        try (Dataset dataset = settings.source().open();
                LoadedCube loaded = dataset.load(settings.spec(), progress)) {
            return work.apply(new Workings(settings, loaded, progress));
        }
    }

    Axes axes() {
        return loaded.axes();
    }

    Cube cube() {
        return loaded.requireCube("The lesson");
    }

    /** The same cube, with all dimensions at so many units. */
    Workings at(long units) {
        return new Workings(
                settings.withFreeCarats(axes().scale().toDecimal(units).stripTrailingZeros()), loaded, progress);
    }

    Diamond diamond() {
        return loaded.dice(settings, progress);
    }

    Cascade cascade() {
        return Cascade.of(cube(), settings.conditions(axes()).thresholds(), progress);
    }

    long kappa() {
        return loaded.findKappa(settings, trail -> {}, progress).kappa().orElseThrow();
    }

    Ladder ladder() {
        return LadderBuilder.of(cube(), progress)
                .orElseThrow()
                .build(settings.ascent(axes()).fixed(), progress);
    }

    String carats(long units) {
        return Words.carats(axes(), units);
    }

    /** “TV” and “Berlin”. */
    String names(IntStream slices) {
        List<String> all =
                slices.mapToObj(slice -> Words.quoted(axes().labelOf(slice))).toList();
        return Words.list(all.subList(0, Math.min(NAMED, all.size())), all.size());
    }

    IntStream slices() {
        return IntStream.range(0, axes().sliceCount());
    }

    /** The values that fall at one step. */
    String fallingAt(Cascade cascade, int step) {
        return names(slices().filter(slice -> cascade.stepOf(slice) == step));
    }
}
