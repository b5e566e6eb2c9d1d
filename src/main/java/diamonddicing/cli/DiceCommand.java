package diamonddicing.cli;

import diamonddicing.explore.Settings;
import diamonddicing.library.Answer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "dice",
        description = "Finds the diamond at the given carats.",
        footer = "%nExample: diamond dice sales.csv --dims product,city --aggregate sum --measure sales --carats 5,10")
final class DiceCommand extends CubeCommand {
    static final String CARATS_HELP =
            "The least total that a value must have: one number for all dimensions, or one for each; OUT,IN for a directed network. With --require it defaults to 0.";

    @CommandLine.Option(names = "--carats", paramLabel = "K1,K2", description = CARATS_HELP)
    private @Nullable String carats;

    @CommandLine.Mixin
    private ExportOptions export = new ExportOptions();

    @CommandLine.Mixin
    private SaveTableOption table = new SaveTableOption();

    @Override
    Settings prepare(Settings settings, boolean saved) {
        export.check(settings);
        table.check(settings);
        return withCarats(settings, carats, saved || export.isOfCores());
    }

    /** Applies {@code --carats}, which saved settings and requirements can do without. */
    static Settings withCarats(Settings settings, @Nullable String carats, boolean optional) {
        return Arguments.withCarats(
                settings, carats, optional || !settings.spec().requirements().isEmpty());
    }

    @Override
    void answer(Run run) {
        Answer answer = run.terminal().timed("Diced", () -> run.diamonds().dice(run.settings()));
        table.save(run, answer.settings());
        export.write(answer, run.terminal(), () -> run.printer().diamond(answer.settings(), answer.diamond()));
        // Each condition takes another dice to try, which a script or a database should not pay for.
        if (run.json().isEmpty() && run.cube().cube().isPresent() && !answer.isEmpty()) {
            answer.idleRequirements()
                    .forEach(idle ->
                            run.terminal().say("Note: “" + idle + "” removes nothing that the other conditions keep."));
        }
    }
}
