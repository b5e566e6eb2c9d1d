package diamonddicing.cli;

import picocli.CommandLine;

@CommandLine.Command(
        name = "ladder",
        description = "Lists every distinct non-empty diamond, with the highest carats that give it.",
        footer = "%nExample: diamond ladder sales.csv --dims product,city --aggregate sum --measure sales")
final class LadderCommand extends CubeCommand {
    @CommandLine.Mixin
    private Fixes fixes = new Fixes();

    @Override
    void answer(Run run) {
        run.printer()
                .ladder(run.terminal()
                        .timed("Built the ladder", () -> run.diamonds().ladder(fixes.carats())));
    }
}
