package diamonddicing.cli;

import diamonddicing.cube.Axes;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.library.Answer;
import diamonddicing.library.Question;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "kappa",
        description = "Finds κ, the highest carats that leave something, and its diamond.",
        footer = "%nExample: diamond kappa sales.csv --dims product,city --aggregate sum --measure sales --fix city=10")
final class KappaCommand extends CubeCommand {
    @CommandLine.Option(
            names = "--keeping",
            paramLabel = "DIM=N|N%%",
            description =
                    "Find instead the highest carats that retain at least N values of a dimension, or N%% of the total.")
    private @Nullable String keeping;

    @CommandLine.Mixin
    private Fixes fixes = new Fixes();

    @CommandLine.Mixin
    private ExportOptions export = new ExportOptions();

    @CommandLine.Mixin
    private SaveTableOption table = new SaveTableOption();

    @CommandLine.Mixin
    private EachOption each = new EachOption();

    @Override
    Question widen(Question question) {
        return each.widen(question);
    }

    @Override
    Settings prepare(Settings settings, boolean saved) {
        refuseBeside("--each", "--out", "--save-table");
        export.check(settings);
        table.check(settings);
        size(settings);
        return settings;
    }

    private Optional<Keeping> size(Settings settings) {
        return Optional.ofNullable(keeping)
                .map(typed -> Keeping.parse(typed, settings.spec().isNetwork()));
    }

    @Override
    void answer(Run run) {
        Settings fixed = run.diamonds().fixing(fixes.carats());
        Optional<Keeping> size = size(fixed);
        Goal goal = size.map(wanted -> wanted.goal(run.diamonds())).orElse(Goal.ANY);
        if (each.isGiven()) {
            each.kappa(run, fixed, (cube, progress) -> cube.findCarats(fixed, goal, trail -> {}, progress));
            return;
        }
        Axes axes = run.cube().axes();
        Consumer<KappaTrail> showEstimate = sofar -> sofar.estimate()
                .filter(estimate -> sofar.probes().isEmpty())
                .ifPresent(estimate -> run.terminal()
                        .say("Estimate from a sample: κ is about " + Words.amount(axes, estimate.kappa())));
        KappaTrail trail = run.terminal()
                .timed("Searched", () -> run.cube().findCarats(fixed, goal, showEstimate, run.terminal()));
        Settings settings =
                fixed.withFreeCarats(axes.scale().toDecimal(trail.kappa().orElse(0)));
        Answer answer = run.terminal().timed("Diced", () -> run.diamonds().dice(settings));
        table.save(run, answer.settings());
        export.write(
                answer,
                run.terminal(),
                () -> run.printer().kappa(settings, answer.diamond(), trail, size.map(Keeping::words)));
    }
}
