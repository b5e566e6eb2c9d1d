package diamonddicing.gui.caratmap;

import diamonddicing.cube.Axes;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.gui.kit.Ui;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;

/** Chooses the map's two conditions. Giving one side the other's swaps them. */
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

    /** Starts from the first two conditions; where there are requirements, from those that ask for something. */
    void reset(Axes axes, Conditions conditions) {
        List<Integer> first = IntStream.range(0, axes.conditionCount())
                .boxed()
                .sorted(Comparator.comparing(c -> axes.conditionCount() > axes.caratCount()
                        && c < axes.caratCount()
                        && conditions.threshold(c) <= 0))
                .limit(2)
                .sorted()
                .toList();
        choose(axes, first.get(0), first.get(first.size() - 1));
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
        List<String> names = IntStream.range(0, axes.conditionCount())
                .mapToObj(c -> MapQuestion.nameOf(axes, c))
                .toList();
        return Ui.choices(title, names, chosen, condition -> {
            onChoice.accept(condition);
            onChange.run();
        });
    }
}
