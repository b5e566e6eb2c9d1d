package diamonddicing.cli;

import diamonddicing.cube.Cube;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.LadderBuilder;
import diamonddicing.table.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

@CommandLine.Command(
        name = "ladder",
        description = "Lists every distinct non-empty diamond, with the highest carats that give it.",
        footer = "%nExample: diamond ladder sales.csv --dims product,city --aggregate sum --measure sales")
final class LadderCommand extends CubeCommand {
    @CommandLine.Option(names = "--fix", paramLabel = "DIM=K", description = KappaCommand.FIX_HELP)
    private List<String> fixes = new ArrayList<>();

    @Override
    void answer(Run run) {
        Cube cube = run.cube().requireCube("The ladder");
        Map<Integer, Long> fixed =
                Arguments.withFixed(run, fixes).fixedUnits(cube.axes().scale());
        Ladder ladder = run.terminal()
                .timed(
                        "Built the ladder",
                        () -> LadderBuilder.of(cube, run.terminal())
                                .orElseThrow(
                                        () -> new InputException(
                                                "This cube is too large for a ladder in this much memory. Start Java with a larger -Xmx, or use dice and kappa, which work in any heap."))
                                .build(fixed, run.terminal()));
        run.printer().ladder(cube.axes(), ladder);
    }
}
