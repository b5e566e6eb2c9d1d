package diamonddicing.cli;

import diamonddicing.explore.Settings;
import diamonddicing.library.Diamonds;
import diamonddicing.library.Explanation;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Assignment;
import diamonddicing.table.internal.rules.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "explain",
        description = "Says why one value is kept or dropped.",
        footer = "%nExample: diamond explain sales.csv --dims product,city --carats 5 --value product=TV")
final class ExplainCommand extends CubeCommand {
    @CommandLine.Option(names = "--carats", paramLabel = "K1,K2", description = DiceCommand.CARATS_HELP)
    private @Nullable String carats;

    @CommandLine.Option(
            names = "--value",
            required = true,
            paramLabel = "DIM=VALUE",
            description = "The value to explain, or its label. In a network, the node alone will do.")
    private String value = "";

    @Override
    Settings prepare(Settings settings, boolean saved) {
        if (!value.contains("=") && !settings.spec().isNetwork()) {
            throw new InputException(
                    "--value takes a dimension and one of its values, such as product=TV, not “" + value + "”.");
        }
        return DiceCommand.withCarats(settings, carats, saved);
    }

    @Override
    void answer(Run run) {
        Diamonds diamonds = run.diamonds();
        Assignment named =
                value.contains("=") ? Names.of(diamonds.dimensions()).split(value) : new Assignment(Names.NODE, value);
        Explanation explanation = diamonds.explain(named.column(), named.value(), diamonds.savedCarats());
        run.terminal().endProgress();
        run.printer().explanation(explanation);
    }
}
