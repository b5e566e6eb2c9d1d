package diamonddicing.cli;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "dice",
        description = "Finds the diamond at the given carats.",
        footer = "%nExample: diamond dice sales.csv --dims product,city --aggregate sum --measure sales --carats 5,10")
final class DiceCommand extends CubeCommand {
    static final String CARATS_HELP =
            "The least total that a value must have: one number for all dimensions, or one for each.";

    @CommandLine.Option(names = "--carats", paramLabel = "K1,K2", description = CARATS_HELP)
    private @Nullable String carats;

    @CommandLine.Mixin
    private ExportOptions export = new ExportOptions();

    @Override
    Settings prepare(Settings settings, boolean saved) {
        export.check(settings);
        return Arguments.withCarats(settings, carats, saved);
    }

    @Override
    void answer(Run run) {
        Diamond diamond = run.terminal().timed("Diced", () -> run.cube().dice(run.settings(), run.terminal()));
        export.write(run, run.settings(), diamond, () -> run.printer().diamond(run.settings(), diamond));
    }
}
