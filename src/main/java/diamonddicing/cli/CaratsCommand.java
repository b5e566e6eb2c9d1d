package diamonddicing.cli;

import diamonddicing.explore.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command about the diamond at given carats. */
abstract class CaratsCommand extends CubeCommand {
    @CommandLine.Option(names = "--carats", paramLabel = "K1,K2", description = DiceCommand.CARATS_HELP)
    private @Nullable String carats;

    @Override
    Settings prepare(Settings settings, boolean saved) {
        return DiceCommand.withCarats(settings, carats, saved);
    }
}
