package diamonddicing.cli;

import diamonddicing.explore.Settings;
import diamonddicing.library.Diamonds;
import diamonddicing.library.Explanation;
import diamonddicing.table.InputException;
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
        // A name with an equals sign of its own is split after that name.
        int equals = diamonds.dimensions().stream()
                .filter(name -> value.startsWith(name + "="))
                .mapToInt(String::length)
                .max()
                .orElse(value.indexOf('='));
        Explanation explanation = diamonds.explain(
                equals < 0 ? diamonds.dimensions().get(0) : value.substring(0, equals),
                value.substring(equals + 1),
                diamonds.savedCarats());
        run.terminal().endProgress();
        run.printer().explanation(explanation);
    }
}
