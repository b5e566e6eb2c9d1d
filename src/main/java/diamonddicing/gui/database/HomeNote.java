package diamonddicing.gui.database;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.Label;

/** Says that the panes start from a diamond that was downloaded, and not from the whole cube. Hidden otherwise. */
@Internal
public final class HomeNote extends Label {
    public HomeNote(Explorer explorer) {
        Ui.named(Ui.styled(this, "muted", "fine"), "home-note");
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        Ui.setShown(this, false);
        explorer.onChange(() -> {
            Loaded loaded = explorer.loaded();
            boolean partial = loaded.isLocal()
                    && loaded.cells().totals().cells() < loaded.cube().extent().cells();
            Ui.setShown(this, partial);
            setText(partial ? sentence(loaded) : "");
        });
    }

    private static String sentence(Loaded loaded) {
        Axes axes = loaded.axes();
        List<String> floors = IntStream.range(0, axes.caratCount())
                .mapToObj(d -> Words.amount(axes, loaded.cube().floor(d)))
                .toList();
        String carats = Set.copyOf(floors).size() == 1 ? floors.get(0) : String.join(" / ", floors);
        return "The diamond at " + carats
                + (axes.conditionCount() > axes.caratCount() ? " carats, with its requirements," : " carats")
                + " is on this computer. The views, ladders and values start from it;"
                + " asking for less goes to the database again.";
    }
}
