package diamonddicing.gui.reading;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.MenuButton;

/** Chooses the dimension whose values a view lists. It is hidden while there is only one. */
@Internal
public final class DimensionMenu extends MenuButton {
    private final Runnable onChoice;
    private List<String> names = List.of();
    private int chosen;

    public DimensionMenu(String id, Runnable onChoice) {
        this.onChoice = onChoice;
        setId(id);
        setMnemonicParsing(false);
        getStyleClass().addAll("flat", "compact");
        Ui.described(this, "The dimension whose values are listed");
    }

    /** The choice stays with its name. */
    public void offer(List<String> changed) {
        if (!changed.equals(names)) {
            chosen = names.isEmpty() ? 0 : Math.max(0, changed.indexOf(names.get(chosen)));
            names = changed;
            getItems()
                    .setAll(IntStream.range(0, names.size())
                            .mapToObj(at -> Ui.item(Words.value(names.get(at)), () -> choose(at)))
                            .toList());
            setText(names.isEmpty() ? "" : Words.value(names.get(chosen)));
        }
        Ui.setShown(this, names.size() > 1);
    }

    private void choose(int at) {
        chosen = at;
        setText(Words.value(names.get(at)));
        onChoice.run();
    }

    /** A place among the names on offer. */
    public int chosen() {
        return chosen;
    }
}
