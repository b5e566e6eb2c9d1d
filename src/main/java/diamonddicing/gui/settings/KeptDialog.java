package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Outcome;
import diamonddicing.table.internal.values.NaturalOrder;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** A dialog with a line for each dimension: its carats, how many values it keeps, and the first of them. */
final class KeptDialog {
    private static final int NAMED = 8;

    private KeptDialog() {}

    static void show(Explorer explorer, Desk desk, IntConsumer goTo) {
        List<BigDecimal> carats = explorer.settings().carats();
        explorer.results()
                .outcome()
                .ifPresent(outcome -> explorer.jobs()
                        .run(
                                "Listing the kept values",
                                progress -> IntStream.range(0, carats.size())
                                        .mapToObj(d -> firstKept(outcome, d))
                                        .toList(),
                                names -> open(desk, outcome, carats, names, goTo)));
    }

    private static String firstKept(Outcome outcome, int dimension) {
        Axes axes = outcome.start().axes();
        List<String> names = axes.slices(dimension)
                .filter(outcome.retains())
                .limit(NAMED)
                .mapToObj(axes::labelOf)
                .sorted(NaturalOrder::compare)
                .map(Words::value)
                .toList();
        return Words.list(names, outcome.keptCounts()[dimension]);
    }

    private static void open(
            Desk desk, Outcome outcome, List<BigDecimal> carats, List<String> names, IntConsumer goTo) {
        GridPane grid = Ui.styled(new GridPane(), "kept-list");
        ScrollPane scroll = Ui.styled(new ScrollPane(grid), "kept-scroll");
        scroll.setFitToWidth(true);
        scroll.getStylesheets().add(SettingsPane.STYLESHEET);
        Dialog<ButtonType> dialog = desk.dialog("What each dimension keeps", scroll, ButtonType.CLOSE);
        grid.addRow(
                0,
                Ui.label("DIMENSION", "caption"),
                number("CARATS", "caption"),
                number("KEPT", "caption"),
                new Region(),
                Ui.label("VALUES", "caption"));
        for (int d = 0; d < carats.size(); d++) {
            int chosen = d;
            Dimension dimension = outcome.start().axes().dimension(d);
            long kept = outcome.keptCounts()[d];
            Hyperlink name = Ui.explained(new Hyperlink(Words.value(dimension.name())), Words.value(dimension.name()));
            name.setOnAction(event -> {
                dialog.close();
                goTo.accept(chosen);
            });
            Label values = Ui.explained(Ui.growing(Ui.label(names.get(d), "muted", "kept-values")), names.get(d));
            GridPane.setHgrow(values, Priority.ALWAYS);
            grid.addRow(
                    d + 1,
                    name,
                    number(Words.number(carats.get(d))),
                    number(Words.number(kept) + " of " + Words.number(dimension.size())),
                    Ui.rigid(Ui.styled(new ProgressBar((double) kept / Math.max(1, dimension.size())), "medium")),
                    values);
        }
        dialog.show();
    }

    private static Label number(String text, String... styleClasses) {
        Label label = Ui.rigid(Ui.label(text, styleClasses));
        GridPane.setHalignment(label, HPos.RIGHT);
        return label;
    }
}
