package diamonddicing.gui.caratmap;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import java.util.function.IntConsumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;

/** Chooses the map's two dimensions. Giving one side the other's dimension swaps them. */
final class AxisMenu extends MenuButton {
    private final Runnable onChange;
    private int across;
    private int up = 1;

    AxisMenu(Runnable onChange) {
        super("Axes");
        this.onChange = onChange;
        setId("map-axes");
        getStyleClass().addAll("flat", "compact");
    }

    /** Starts from the first two dimensions of a new cube. */
    void reset(Axes axes) {
        choose(axes, 0, 1);
    }

    int across() {
        return across;
    }

    int up() {
        return up;
    }

    private void choose(Axes axes, int newAcross, int newUp) {
        across = newAcross;
        up = newUp;
        getItems()
                .setAll(
                        side("Across", axes, across, d -> choose(axes, d, d == up ? across : up)),
                        side("Up", axes, up, d -> choose(axes, d == across ? up : across, d)));
    }

    private Menu side(String title, Axes axes, int chosen, IntConsumer onChoice) {
        Menu menu = new Menu(title);
        ToggleGroup group = new ToggleGroup();
        for (int d = 0; d < axes.dimensionCount(); d++) {
            int dimension = d;
            RadioMenuItem item = new RadioMenuItem(Words.value(axes.dimension(d).name()));
            item.setMnemonicParsing(false);
            item.setToggleGroup(group);
            item.setSelected(d == chosen);
            item.setOnAction(event -> {
                onChoice.accept(dimension);
                onChange.run();
            });
            menu.getItems().add(item);
        }
        return menu;
    }
}
