package diamonddicing.gui.engines;

import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.explore.Comparison;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Runs the paper's four engines and the tuned one on the current cube, says whether they agree, and charts their times. */
public final class CompareEngines {
    private final Explorer explorer;
    private final DialogWork work;
    private final Label verdict = Ui.named(Ui.paragraph("", "verdict"), "verdict");
    private final TimeBars bars = Ui.named(new TimeBars(), "time-bars");
    private int round;

    private CompareEngines(Explorer explorer) {
        this.explorer = explorer;
        work = new DialogWork(explorer);
    }

    public static void show(Explorer explorer, Desk desk) {
        try {
            explorer.loaded().origin().cube().requireCube("Comparing engines");
        } catch (InputException e) {
            explorer.messages().fail(e, explorer::fix);
            return;
        }
        CompareEngines view = new CompareEngines(explorer);
        Label note = Ui.paragraph(
                "IMD is the in-memory diamond algorithm, and EMD the external-memory one, which can keep its cells in a"
                        + " file. “" + Engine.AUTO.title()
                        + "” is this app's own; the others are the paper's. Each time"
                        + " is one dice at the current settings, or the best of several for a quick engine. Copying the"
                        + " cells to memory, to disk or into DuckDB is not counted. On a small cube, most of SQL's time is"
                        + " the fixed cost of each statement.",
                "muted",
                "fine");
        HBox.setHgrow(view.work, Priority.ALWAYS);
        Dialog<ButtonType> dialog = desk.dialog(
                "Compare engines",
                Ui.styled(
                        Ui.column(
                                view.verdict,
                                view.bars,
                                note,
                                Ui.row(view.work, Ui.named(Ui.button("Run again", view::run), "run-again"))),
                        "compare-dialog"),
                ButtonType.CLOSE);
        dialog.setOnHidden(event -> view.work.stop());
        view.run();
        dialog.show();
    }

    private void run() {
        int mine = ++round;
        LoadedCube cube = explorer.loaded().origin().cube();
        Settings settings = explorer.settings();
        verdict.setText(
                "Running the engines on " + Words.count(cube.extent().cells(), Words.cellNoun(cube.axes())) + "…");
        bars.show(List.of());
        Consumer<Comparison> sofar = comparison -> Platform.runLater(() -> {
            if (mine == round) {
                bars.show(comparison.runs());
            }
        });
        work.run("Comparing", progress -> Comparison.of(cube, settings, sofar, progress), this::conclude);
    }

    private void conclude(Comparison comparison) {
        List<Diamond> diamonds = comparison.runs().stream()
                .flatMap(run -> run.diamond().stream())
                .toList();
        List<String> dissenters =
                comparison.dissenters().stream().map(Engine::title).toList();
        if (!dissenters.isEmpty()) {
            verdict.setText("✗ " + Words.list(dissenters, dissenters.size())
                    + " found another diamond. That is a fault of this app.");
        } else if (diamonds.size() < 2) {
            verdict.setText("Too few engines could run to compare them.");
        } else {
            Totals kept = diamonds.get(0).kept();
            verdict.setText("✓ " + (diamonds.size() == comparison.runs().size() ? "All " : "") + diamonds.size()
                    + " engines agree. "
                    + Words.size(kept.axes(), Extent.of(kept).values()) + ", with "
                    + Words.count(kept.cells(), Words.cellNoun(kept.axes())) + ".");
        }
        work.showProblem(comparison.runs().stream()
                .filter(run -> run.diamond().isEmpty())
                .map(run -> run.engine().title() + " could not run. " + run.failure())
                .collect(Collectors.joining("\n")));
    }
}
