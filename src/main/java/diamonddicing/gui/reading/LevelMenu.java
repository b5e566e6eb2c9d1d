package diamonddicing.gui.reading;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Catalog;
import diamonddicing.table.DatePart;
import diamonddicing.table.Option;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Listing;
import diamonddicing.table.internal.rules.Rewriting;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** Chooses a column to group the rows by: as it is, in periods or in bands. */
@Internal
public final class LevelMenu extends MenuButton {
    private static final int MOST_COLUMNS = 300;
    private static final int LONGEST_TITLE = 22;

    private final Explorer explorer;
    private final String unchosen;
    private final Watch catalog = new Watch();
    private Optional<Level> chosen = Optional.empty();

    /** {@code unchosen} is the item, and the title, for no column. */
    public LevelMenu(Explorer explorer, String id, String unchosen) {
        this.explorer = explorer;
        this.unchosen = unchosen;
        setId(id);
        setMnemonicParsing(false);
        setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll("flat", "compact");
        Ui.described(this, "The column to group the rows by");
    }

    /** The choice outlasts a load, as long as its column does. */
    public Optional<Level> chosen() {
        Catalog now = explorer.loaded().catalog();
        if (catalog.changed(now)) {
            chosen = chosen.filter(level -> now.names().contains(level.column()));
            List<MenuItem> items = new ArrayList<>(List.of(Ui.item(unchosen, () -> choose(Optional.empty()))));
            now.columns().stream().limit(MOST_COLUMNS).map(this::item).forEach(items::add);
            getItems().setAll(items);
        }
        String title = chosen.map(level -> Words.value(level.words())).orElse(unchosen);
        setText(title.length() <= LONGEST_TITLE ? title : "…" + title.substring(title.length() - LONGEST_TITLE));
        return chosen;
    }

    public void choose(Optional<Level> level) {
        chosen = level;
        explorer.jobs().resume();
        explorer.refresh();
    }

    /** Unix times are numbers to the catalog. */
    public static boolean holdsDates(Catalog.Column column) {
        return column.content() == Catalog.Content.DATES
                || (column.content() == Catalog.Content.NUMBERS && column.name().matches("(?i).*(time|date).*"));
    }

    private MenuItem item(Catalog.Column column) {
        String name = column.name();
        if (column.content() == Catalog.Content.TEXT) {
            return item(Words.value(name), Level.of(name));
        }
        Menu levels = new Menu(Words.value(name));
        levels.setMnemonicParsing(false);
        if (holdsDates(column)) {
            Stream.of(DatePart.YEAR, DatePart.QUARTER, DatePart.MONTH, DatePart.DAY, DatePart.WEEKDAY)
                    .forEach(part -> levels.getItems().add(item("By " + Option.spell(part), Level.of(name, part))));
        }
        levels.getItems().add(item("Each value", Level.of(name)));
        if (column.content() == Catalog.Content.NUMBERS) {
            Stream.of(1, 10, 100, 1_000, 10_000)
                    .forEach(width -> levels.getItems()
                            .add(item(
                                    "In bands of " + Words.number(width), Level.of(name, BigDecimal.valueOf(width)))));
        }
        return levels;
    }

    private MenuItem item(String text, Level level) {
        return Ui.item(text, () -> choose(Optional.of(level)));
    }

    /** Applies a rule about a level's rows, as one step of undo. It takes the place of any list of values to keep. */
    public static void keepOnly(Explorer explorer, Level level, Option rule) {
        Rewriting rules = Rewriting.of(
                explorer.intended().spec(), explorer.loaded().catalog().names());
        List<Option> replaced = rules.question()
                .options(Listing.class, old -> old.keeps() && old.level().equals(level));
        explorer.change(explorer.intended().withSpec(rules.replacing(replaced, List.of(rule))));
    }
}
