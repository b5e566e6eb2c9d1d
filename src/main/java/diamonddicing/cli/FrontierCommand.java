package diamonddicing.cli;

import diamonddicing.explore.Settings;
import diamonddicing.library.Frontier;
import diamonddicing.table.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(
        name = "frontier",
        description = "Lists the highest pairs of carats that leave something, for two free dimensions.",
        footer = "%nExample: diamond frontier sales.csv --dims product,city --aggregate sum --measure sales")
final class FrontierCommand extends CubeCommand {
    @CommandLine.Option(
            names = "--within",
            paramLabel = "N%%",
            description =
                    "List fewer corners, much sooner. Each that is left out is within N%% of each axis of one that is listed.")
    private String within = "0";

    @CommandLine.Mixin
    private Fixes fixes = new Fixes();

    /** What has been found, until it is printed. */
    private final List<Frontier> found = new ArrayList<>();

    @Override
    Settings prepare(Settings settings, boolean saved) {
        if (settings.carats().size() < 2) {
            throw new InputException("A frontier needs two dimensions with carats of their own."
                    + " With one dimension, or an undirected network, use kappa or ladder.");
        }
        percent();
        return settings;
    }

    private BigDecimal percent() {
        if (!within.matches("0|(100|\\d{1,2}(\\.\\d{1,9})?) ?%")) {
            throw new InputException("--within takes a share of each axis, such as 1%, not “" + within + "”.");
        }
        return new BigDecimal(within.replace("%", "").strip());
    }

    @Override
    void answer(Run run) {
        Thread onStop = new Thread(() -> printWhatIsFound(run), "frontier-so-far");
        Runtime.getRuntime().addShutdownHook(onStop);
        try {
            Frontier frontier = run.terminal()
                    .timed("Found the frontier", () -> run.diamonds().frontier(fixes.carats(), percent(), this::note));
            synchronized (found) {
                found.clear();
                run.printer().frontier(frontier, true);
            }
        } finally {
            removeUnlessRunning(onStop);
        }
    }

    private void note(Frontier more) {
        synchronized (found) {
            found.add(more);
        }
    }

    /** Ctrl+C must not throw away minutes of work. */
    private void printWhatIsFound(Run run) {
        synchronized (found) {
            if (!found.isEmpty()) {
                List<Frontier.Corner> corners = found.stream()
                        .flatMap(some -> some.corners().stream())
                        .sorted(Comparator.comparing(Frontier.Corner::second))
                        .toList();
                run.terminal().endProgress();
                run.printer()
                        .frontier(
                                new Frontier(found.get(0).first(), found.get(0).second(), corners), false);
                run.out().flush();
            }
        }
    }

    private static void removeUnlessRunning(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            // The hook has begun.
        }
    }
}
