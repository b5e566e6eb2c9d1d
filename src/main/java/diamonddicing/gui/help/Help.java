package diamonddicing.gui.help;

import diamonddicing.explore.Engine;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.work.AppVersion;
import diamonddicing.work.UserFolders;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;

/** The dialogs of the Help menu. */
public final class Help {
    /** More entries than this would not fit a projector in large type. */
    private static final int UNSCROLLED = 8;

    private Help() {}

    public static void showWords(Desk desk) {
        show(
                desk,
                "How diamond dicing works",
                "Say you want the products with at least 5 in sales and the cities with at least 10, both at once. Dropping a city takes sales from the products,"
                        + " which can sink a product, which can sink another city. This app follows that to the end.",
                Stream.of(Term.values())
                        .flatMap(term ->
                                Stream.of(term.title(), term.meaning() + (term == Term.ENGINE ? engines() : "")))
                        .toArray(String[]::new));
    }

    private static String engines() {
        return Stream.of(Engine.values())
                .map(engine -> "\n“" + engine.meaning() + "” " + workOf(engine))
                .collect(Collectors.joining());
    }

    private static String workOf(Engine engine) {
        return switch (engine) {
            case AUTO -> "is the default: EMD on all cores, and in memory as far as the cells fit.";
            case BASIC -> "repeats until nothing falls.";
            case IMD -> "scans the cells in memory, and lowers totals as soon as a cell falls.";
            case EMD -> "does the same with the cells in a file.";
            case SQL -> "has DuckDB do the passes, or the database that holds the table.";
        };
    }

    public static void showKeys(Desk desk) {
        show(
                desk,
                "Keyboard",
                "Tab reaches every control, and the menus list their own shortcuts.",
                "← →",
                "On a slider: the next distinct diamond, down or up. On the carat map: the next corner of the frontier.",
                "Home, End",
                "On a slider: keep everything, or go to the last diamond.",
                "Enter",
                "In a carats field: apply the number. 7.4, 1,500 and 2.5M all work.",
                "+ −",
                "On the matrix: zoom. Arrow keys move, and Home fits the diamond again.",
                "↑ ↓",
                "In the values: see why each was kept or dropped.",
                "Shift+F10",
                "In the values: exclude the selected one, keep only it, merge it or show its rows. A right click does the same.",
                UserFolders.onMac() ? "⌘+, ⌘−" : "Ctrl+plus, Ctrl+minus",
                "Make the type larger or smaller. Presentation mode keeps a size of its own.",
                UserFolders.onMac() ? "⇧⌘F" : "Ctrl+Shift+F",
                "Filter the rows.",
                "Page Down, Page Up",
                "Step the replay, a prediction or the lesson. A presenter’s clicker sends these.",
                "Esc",
                "One for each press: bring the panes back around a picture, end a prediction, cancel the work in progress, dismiss an explanation, or leave presentation mode.");
    }

    public static void showAbout(Desk desk) {
        show(
                desk,
                "About Diamond Dicing",
                "Diamond Dicing " + AppVersion.get(),
                "Algorithms",
                "Hazel Webb, Daniel Lemire and Owen Kaser, “Diamond Dicing”.",
                "Settings and log",
                UserFolders.settings().toString(),
                "Cache",
                UserFolders.cache().toString());
    }

    /** {@code entries} alternate between a term and its meaning. */
    private static void show(Desk desk, String title, String introduction, String... entries) {
        GridPane grid = Ui.named(Ui.styled(new GridPane(), "glossary"), "help");
        grid.add(Ui.paragraph(introduction), 0, 0, 2, 1);
        for (int at = 0; at < entries.length; at += 2) {
            Label term = Ui.rigid(Ui.label(entries[at], "card-heading"));
            GridPane.setValignment(term, VPos.TOP);
            grid.addRow(1 + at / 2, term, Ui.paragraph(entries[at + 1]));
        }
        ScrollPane scroll = Ui.styled(new ScrollPane(grid), "glossary-scroll");
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        desk.dialog(title, entries.length > 2 * UNSCROLLED ? scroll : grid, ButtonType.CLOSE)
                .show();
    }
}
