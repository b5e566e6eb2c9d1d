package diamonddicing.cli;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Dimension;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Fate;
import diamonddicing.explore.Settings;
import diamonddicing.table.InputException;
import java.text.Normalizer;
import java.util.Optional;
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
            description = "The value to explain.")
    private String value = "";

    @Override
    Settings prepare(Settings settings, boolean saved) {
        if (!value.contains("=")) {
            throw new InputException(
                    "--value takes a dimension and one of its values, such as product=TV, not “" + value + "”.");
        }
        return Arguments.withCarats(settings, carats, saved);
    }

    @Override
    void answer(Run run) {
        Cube cube = run.cube().requireCube("Explaining a value");
        int slice = slice(run, cube.axes());
        long[] units = run.settings().units(cube.axes().scale());
        Cascade cascade = Cascade.of(cube, units, run.terminal());
        Fate fate = Fate.of(cube, units, cascade, slice, run.terminal());
        run.terminal().endProgress();
        run.printer().fate(cube.axes(), fate);
    }

    private int slice(Run run, Axes axes) {
        // A name with an equals sign of its own is split after that name.
        int equals = axes.dimensions().stream()
                .map(Dimension::name)
                .filter(name -> value.startsWith(name + "="))
                .mapToInt(String::length)
                .max()
                .orElse(value.indexOf('='));
        int number = run.dimension(value.substring(0, equals));
        Dimension dimension = axes.dimension(number);
        String wanted = Normalizer.normalize(value.substring(equals + 1).strip(), Normalizer.Form.NFC);
        Optional<String> alike =
                dimension.values().stream().filter(wanted::equalsIgnoreCase).findFirst();
        int code = dimension.codeOf(run.settings().spec().rules().ignoreCase() ? alike.orElse(wanted) : wanted);
        if (code < 0) {
            throw new InputException(dimension.name() + " has no value “" + wanted + "” in the rows used."
                    + alike.map(other -> " Did you mean “" + other + "”?").orElse(""));
        }
        return axes.firstSlice(number) + code;
    }
}
