package diamonddicing.gui;

import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Source;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.lesson.Lesson;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.samples.Gallery;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The row beside the menus: what is open, and the commands used most. */
final class TopBar extends HBox {
    private final Explorer explorer;
    private final Hyperlink newcomer = Ui.named(new Hyperlink("New here? Take the lesson"), "take-lesson");

    TopBar(Explorer explorer, Desk desk, FileActions files, Menus menus) {
        this.explorer = explorer;
        Label source = Ui.named(Ui.explained(Ui.label("", "card-heading"), ""), "source");
        source.getTooltip().textProperty().bind(source.textProperty());
        Hyperlink rows = Ui.named(Ui.explained(Ui.styled(new Hyperlink(), "quiet"), "Show the load report"), "rows");
        rows.getTooltip().textProperty().bind(rows.textProperty().concat(". Click for the load report."));
        rows.setOnAction(event -> files.loadReport().show());
        Button options =
                Ui.named(Ui.iconButton(Feather.SLIDERS, "Import options…", files.importer()::adjust), "import-options");
        Button undo = Ui.named(Ui.iconButton(Feather.CORNER_UP_LEFT, "Undo", () -> explorer.travel(-1)), "undo");
        Button redo = Ui.named(Ui.iconButton(Feather.CORNER_UP_RIGHT, "Redo", () -> explorer.travel(1)), "redo");
        MenuButton export = Ui.named(Ui.rigid(Ui.styled(new MenuButton("Export"), "short")), "export");
        export.getItems().setAll(menus.exportItems());
        getStyleClass().addAll("top-bar", "row");
        getChildren()
                .addAll(
                        Ui.named(Ui.button("Open…", files::chooseAndOpen, "compact"), "open"),
                        Ui.named(
                                Ui.button("Samples…", () -> Gallery.show(explorer, desk, files.editor()), "compact"),
                                "samples"),
                        source,
                        rows,
                        options,
                        Ui.spacer(),
                        newcomer,
                        undo,
                        redo,
                        export);
        Ui.setShown(Ui.explained(newcomer, "New here? Take the lesson: ten short exercises (F2)"), false);
        setPrefWidth(0);
        explorer.onChange(() -> {
            LoadedCube cube = explorer.loaded().cube();
            source.setText(explorer.settings().source().title());
            rows.setText(Words.rows(cube.report()) + " · "
                    + Words.count(cube.extent().cells(), Words.cellNoun(cube.axes())));
            Ui.setShown(options, files.importer().canAdjust());
            undo.setDisable(!explorer.canTravel(-1));
            redo.setDisable(!explorer.canTravel(1));
        });
    }

    /** Offers the lesson, until it is taken or another table is opened. */
    void pointTo(Lesson lesson) {
        Source first = explorer.settings().source();
        newcomer.setOnAction(event -> lesson.open());
        Ui.setShown(newcomer, true);
        explorer.onChange(() -> {
            if (lesson.isOpen() || !explorer.settings().source().equals(first)) {
                Ui.setShown(newcomer, false);
            }
        });
    }
}
