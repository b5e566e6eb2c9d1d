package diamonddicing.cli;

import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.inputs.InputFiles;
import diamonddicing.explore.internal.saved.SavedSettings;
import diamonddicing.library.Answer;
import diamonddicing.library.Question;
import diamonddicing.table.InputException;
import diamonddicing.work.UserFolders;
import java.nio.file.Path;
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

    @CommandLine.Option(
            names = "--save",
            paramLabel = "FILE.diamond",
            description = "Also save these settings, for the window or for the compare command.")
    private @Nullable Path saveAs;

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
        refuseBeside("--each", "--out", "--save-table", "--save");
        export.check(settings);
        table.check(settings);
        if (saveAs != null && !DiamondFile.isOne(saveAs)) {
            throw new InputException("--save takes a file whose name ends in .diamond, not " + saveAs + ".");
        }
        if (saveAs != null
                && InputFiles.table(settings)
                        .filter(file -> file.startsWith(UserFolders.cache()))
                        .isPresent()) {
            throw new InputException("--save needs a table that stays where it is, and standard input does not.");
        }
        return withCarats(settings, carats, saved || export.isOfCores());
    }

    /** Applies {@code --carats}, which saved settings and requirements can do without. */
    static Settings withCarats(Settings settings, @Nullable String carats, boolean optional) {
        return Arguments.withCarats(
                settings, carats, optional || !settings.spec().requirements().isEmpty());
    }

    @Override
    void answer(Run run) {
        if (each.isGiven()) {
            each.dice(run);
            return;
        }
        Answer answer = run.terminal().timed("Diced", () -> run.diamonds().dice(run.settings()));
        table.save(run, answer.settings());
        if (saveAs != null) {
            SavedSettings.of(answer.settings(), run.terminal()).write(saveAs);
            run.terminal().say("Saved the settings as " + saveAs);
        }
        export.write(answer, run.terminal(), () -> run.printer().diamond(answer.settings(), answer.diamond()));
        // Each condition takes another dice to try, which a script or a database should not pay for.
        if (run.json().isEmpty() && run.cube().cube().isPresent() && !answer.isEmpty()) {
            answer.idleRequirements()
                    .forEach(idle ->
                            run.terminal().say("Note: “" + idle + "” removes nothing that the other conditions keep."));
        }
    }
}
