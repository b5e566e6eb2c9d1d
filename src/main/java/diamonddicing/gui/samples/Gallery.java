package diamonddicing.gui.samples;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.Sample;
import diamonddicing.gui.editor.CubeEditor;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Job;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A dialog with a tile for each sample, and for the ways to make a cube. */
public final class Gallery {
    private static final int COLUMNS = 3;

    private Gallery() {}

    public static void show(Explorer explorer, Desk desk) {
        show(explorer, desk, new CubeEditor(explorer, desk));
    }

    @Internal
    public static void show(Explorer explorer, Desk desk, CubeEditor editor) {
        GridPane tiles = Ui.styled(new GridPane(), "gallery");
        ScrollPane scroll = new ScrollPane(tiles);
        scroll.getStylesheets()
                .add(requireNonNull(Gallery.class.getResource("gallery.css")).toExternalForm());
        Dialog<ButtonType> dialog = desk.dialog("Samples", scroll, ButtonType.CLOSE);
        List<Button> all = new ArrayList<>();
        List<MiniatureView> pictures = new ArrayList<>();
        for (Sample sample : Sample.ALL) {
            MiniatureView picture = new MiniatureView();
            pictures.add(picture);
            all.add(tile(picture, sample.title(), sample.notice(), sample.credit(), () -> {
                dialog.close();
                explorer.open(sample.settings(), false, () -> {});
            }));
        }
        all.add(tile(
                icon(Feather.EDIT_3),
                "Type or paste a cube…",
                "Fill in a small table of your own, or paste one from a spreadsheet. Change a number, and see who falls or returns.",
                "",
                () -> {
                    dialog.close();
                    editor.typeNew();
                }));
        all.add(tile(
                icon(Feather.SHUFFLE),
                "Generate a random cube…",
                "Choose its size, and whether its values are uniform or follow a power law. Then compare the ladders behind the sliders.",
                "After the paper’s synthetic cubes",
                () -> {
                    dialog.close();
                    GeneratorForm.show(explorer, desk);
                }));
        for (int index = 0; index < all.size(); index++) {
            tiles.add(Ui.named(all.get(index), "sample-" + index), index % COLUMNS, index / COLUMNS);
        }
        Job<List<Miniature>> drawing = explorer.jobs()
                .run(
                        "Drawing the samples",
                        progress -> Sample.ALL.stream()
                                .map(sample -> Miniature.of(sample.settings(), progress))
                                .toList(),
                        ready -> IntStream.range(0, ready.size())
                                .forEach(each -> pictures.get(each).show(ready.get(each))));
        dialog.setOnHidden(event -> drawing.stop());
        dialog.show();
    }

    private static Node icon(Feather icon) {
        return Ui.styled(new StackPane(new FontIcon(icon)), "miniature");
    }

    private static Button tile(Node picture, String title, String notice, String credit, Runnable open) {
        VBox text = Ui.styled(
                new VBox(
                        Ui.label(title, "card-heading"),
                        Ui.paragraph(notice, "tile-notice"),
                        Ui.spacer(),
                        Ui.paragraph(credit, "muted", "fine")),
                "tile-text");
        Button tile = Ui.button("", open, "sample-tile");
        tile.setGraphic(Ui.styled(new HBox(picture, text), "tile"));
        tile.setAccessibleText(title + ". " + notice);
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return tile;
    }
}
