package diamonddicing.gui.lesson;

import diamonddicing.cube.Aggregator;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Comparison;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.SweepWork;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.gui.lesson.Exercise.Answer;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Works out each exercise's answer. The reasons are fixed, and every name and figure comes from the cube. */
final class Answers {
    private static final BigDecimal RIVAL_CARATS = BigDecimal.valueOf(4);

    private Answers() {}

    static Answer oneLook(Settings settings, Progress progress) {
        return Workings.on(settings, progress, cube -> {
            Diamond diamond = cube.diamond();
            IntPredicate passes = slice ->
                    diamond.start().get(slice) >= diamond.carats()[cube.axes().dimensionOf(slice)];
            return new Answer(
                    "No. At first %d products and %d cities pass. Yet %s fall later, as each loss takes sales from the others."
                                    .formatted(
                                            cube.axes().slices(0).filter(passes).count(),
                                            cube.axes().slices(1).filter(passes).count(),
                                            cube.names(cube.slices()
                                                    .filter(passes.and(slice ->
                                                            !diamond.kept().has(slice)))))
                            + " What is left after "
                            + Words.count(cube.cascade().steps().size(), "step") + " is the diamond.",
                    settings,
                    Aid.SHORTCUT);
        });
    }

    static Answer diamond(Settings settings, Progress progress) {
        return Workings.on(
                settings,
                progress,
                cube -> new Answer(
                        Sentence.of(
                                        settings,
                                        cube.axes(),
                                        Extent.of(cube.diamond().kept()).values()) + ".",
                        settings,
                        Aid.NONE));
    }

    static Answer highestBar(Settings settings, Progress progress) {
        return Workings.on(settings, progress, cube -> {
            long kappa = cube.kappa();
            Diamond last = cube.at(kappa).diamond();
            String weakest = cube.names(cube.slices()
                    .filter(slice -> last.kept().has(slice) && last.kept().get(slice) == kappa));
            return new Answer(
                    "The highest bar, κ, is %s. There %s has exactly that, so at %s it falls, and takes the rest with it. The best product’s %s counts only while the cities that bought it stay."
                            .formatted(
                                    cube.carats(kappa),
                                    weakest,
                                    cube.carats(kappa + 1),
                                    cube.carats(last.start().largest(0))),
                    cube.at(kappa).settings(),
                    Aid.SLIDER);
        });
    }

    static Answer everyDiamond(Settings settings, Progress progress) {
        return Workings.on(settings, progress, cube -> {
            Ladder ladder = cube.ladder();
            int top = ladder.size() - 1;
            long[] kept = ladder.keptCounts(top);
            return new Answer(
                    "There are %d. The last, at %s carats, has %s and %s, and %d of their %d possible cells."
                                    .formatted(
                                            ladder.size(),
                                            cube.carats(ladder.carats(top)),
                                            Words.count(kept[0], "document"),
                                            Words.count(kept[1], "term"),
                                            ladder.cells(top),
                                            kept[0] * kept[1])
                            + (ladder.cells(top) == kept[0] * kept[1] ? " It is a complete bipartite graph." : ""),
                    cube.at(ladder.carats(top)).settings(),
                    Aid.SLIDER);
        });
    }

    static Answer chain(Settings settings, Progress progress) {
        return Workings.on(settings, progress, cube -> {
            Cascade cascade = cube.cascade();
            return new Answer(
                    "%s falls first, and each value that falls sinks just one more. That makes %d steps for %d rows, and 2(n − %d) for n. Press Play to watch."
                            .formatted(
                                    cube.fallingAt(cascade, 1),
                                    cascade.steps().size(),
                                    cube.axes().dimension(0).size(),
                                    cube.diamond().kept().present(0).count()),
                    settings,
                    Aid.NONE);
        });
    }

    static Answer fewerPasses(Settings low, Settings high, Progress progress) {
        return Workings.on(low, progress, cube -> {
            Workings higher = new Workings(high, cube.loaded(), progress);
            List<Cascade.Step> steps = higher.cascade().steps();
            return new Answer(
                    "Fewer: %s, against %d. At 3 carats all %d rows of the tail fall short at once, and its %d columns are then left with no cell. At 2 each waits for its neighbour to fall."
                            .formatted(
                                    Words.count(steps.size(), "step"),
                                    cube.cascade().steps().size(),
                                    steps.get(0).dropped(),
                                    steps.get(1).dropped()),
                    high,
                    Aid.PASSES_CHART);
        });
    }

    static Answer negatives(Settings settings, Progress progress) {
        return Workings.on(settings, progress, cube -> {
            long carats = cube.axes().scale().atLeast(RIVAL_CARATS);
            return new Answer(
                    "That totals can only fall. Dropping a negative cell raises one, so the order decides."
                            + " By sum, at " + cube.carats(carats) + " carats, it leaves either of these:",
                    settings,
                    Aid.NONE,
                    List.of(Rival.of(cube.cube(), carats, 0, progress), Rival.of(cube.cube(), carats, 1, progress)));
        });
    }

    static Answer countOrCost(Settings settings, Progress progress) {
        String byCells = Workings.on(settings, progress, cube -> {
            long kappa = cube.kappa();
            long[] kept = Extent.of(cube.at(kappa).diamond().kept()).values();
            return "By cells κ is %s: a core of %d airports, %d species and %d operators."
                    .formatted(cube.carats(kappa), kept[0], kept[1], kept[2]);
        });
        return Workings.on(weighed(settings, Aggregator.SUM), progress, cube -> {
            long kappa = cube.kappa();
            return new Answer(
                    byCells + " By cost it is $" + cube.carats(kappa) + ", with "
                            + Words.count(cube.at(kappa).diamond().kept().cells(), "cell")
                            + ". Any one cell is a diamond at its own weight, so an outlier decides.",
                    cube.at(kappa).settings(),
                    Aid.NONE);
        });
    }

    static Answer mostWork(Settings settings, Progress progress) {
        return Workings.on(settings, progress, cube -> {
            SweepWork sweep = SweepWork.run(cube.loaded(), settings, sofar -> {}, progress);
            SweepWork.Dice longest = Collections.max(sweep.dices(), Comparator.comparingInt(SweepWork.Dice::passes));
            SweepWork.Dice busiest = Collections.max(sweep.dices(), Comparator.comparingLong(SweepWork.Dice::visited));
            return new Answer(
                    "κ is %s, and passes peak at %s carats: there values nearly hold, and fall a few at a time. Cells visited peak at %s, where each pass has more to scan."
                            .formatted(
                                    cube.carats(sweep.kappa()),
                                    cube.carats(longest.carats()),
                                    cube.carats(busiest.carats())),
                    cube.at(sweep.kappa()).settings(),
                    Aid.SWEEP_CHART);
        });
    }

    static Answer skew(Settings even, Settings skewed, Progress progress) {
        String cliff = Workings.on(even, progress, Answers::lastRung);
        return Workings.on(
                skewed,
                progress,
                cube -> new Answer(
                        "The even cube’s ladder was a cliff: its last diamond " + cliff
                                + ". Now on show is the skewed cube. Its ladder slopes down to a core, which "
                                + lastRung(cube) + ".",
                        cube.at(cube.kappa()).settings(),
                        Aid.SLIDER));
    }

    private static String lastRung(Workings cube) {
        Ladder ladder = cube.ladder();
        return "holds " + Words.percent(ladder.cells(ladder.size() - 1), ladder.cells(0)) + " of the cells";
    }

    static Answer engines(Settings settings, Progress progress) {
        return Workings.on(settings, progress, cube -> {
            List<Engine> engines = List.of(Engine.BASIC, Engine.IMD, Engine.EMD, Engine.SQL);
            Comparison comparison = new Comparison(engines.stream()
                    .map(engine -> new Comparison.Run(
                            engine, Optional.of(cube.loaded().dice(settings.withEngine(engine), progress)), 0, ""))
                    .toList());
            List<String> passes = comparison.runs().stream()
                    .map(run -> run.diamond().orElseThrow().passes().size() + " by "
                            + run.engine().title())
                    .toList();
            return new Answer(
                    (comparison.dissenters().isEmpty()
                                    ? "They agree, as they must: the diamond is unique."
                                    : "They must agree, and do not. That is a fault of this app.")
                            + " Their passes can differ: " + Words.list(passes, passes.size())
                            + ". Dice → Compare engines times them.",
                    settings,
                    Aid.NONE);
        });
    }

    private static Settings weighed(Settings settings, Aggregator aggregator) {
        return settings.withSpec(
                settings.spec().withWeighing(aggregator, settings.spec().measure()));
    }
}
