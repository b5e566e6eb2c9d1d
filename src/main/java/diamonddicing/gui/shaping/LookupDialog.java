package diamonddicing.gui.shaping;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.internal.rules.Labelling;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.shape.LookupFit;
import diamonddicing.work.internal.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Attaches a second table by key. It proposes the column that fits best, and names for its values. */
@Internal
public final class LookupDialog {
    private static final String NO_NAMES = "";
    private static final int NAMED_COLUMNS = 6;
    private static final Pattern NAME_LIKE = Pattern.compile("(?i).*(name|title|label|description).*");

    private final Edits edits;
    private final Path file;
    private final Form form;
    private final ComboBox<LookupFit> key = Ui.named(Ui.growing(new ComboBox<>()), "lookup-key");
    private final ComboBox<String> names = Ui.named(Ui.growing(new ComboBox<>()), "lookup-names");
    private final Label fit = Ui.named(Ui.paragraph("", "muted", "lookup-fit"), "lookup-fit");

    private LookupDialog(Explorer explorer, Desk desk, Path file) {
        edits = Edits.of(explorer);
        this.file = file.toAbsolutePath().normalize();
        form = new Form(explorer, desk, "Look up in " + file.getFileName(), "Attach", "small-form");
    }

    /** Asks for the table first. */
    static void choose(Explorer explorer, Desk desk) {
        desk.files()
                .pickToOpen("Choose a table to look up in", List.of())
                .ifPresent(file -> show(explorer, desk, file));
    }

    public static void show(Explorer explorer, Desk desk, Path file) {
        new LookupDialog(explorer, desk, file).open(SourceRows.of(explorer));
    }

    private void open(SourceRows rows) {
        key.setConverter(Lists.shownAs(each -> Words.value(each.column())));
        names.setConverter(Lists.shownAs(name -> name.equals(NO_NAMES) ? "(no names)" : Words.value(name)));
        key.valueProperty().addListener((property, old, chosen) -> describe(chosen));
        GridPane grid = Ui.styled(new GridPane(), "field-grid");
        grid.addRow(0, Form.labelFor(key, "Attach it to"), key);
        grid.addRow(1, Form.labelFor(names, "Show names from"), names);
        GridPane.setHgrow(key, Priority.ALWAYS);
        form.setReady(false);
        form.show(this::answer, key, grid, fit);
        form.work()
                .run(
                        "Reading " + file.getFileName(),
                        progress -> LookupFit.allOf(
                                rows.table(progress), edits.spec().rules(), file, progress),
                        fits -> {
                            key.getItems().setAll(fits);
                            key.getSelectionModel().selectFirst();
                        });
    }

    private void describe(LookupFit chosen) {
        boolean dimension = edits.dimensions().contains(Level.of(chosen.column()));
        names.getItems().setAll(NO_NAMES);
        names.getItems().addAll(chosen.offered());
        names.setValue(chosen.offered().stream()
                .filter(name -> dimension && NAME_LIKE.matcher(name).matches())
                .findFirst()
                .orElse(NO_NAMES));
        List<String> added = chosen.offered().stream()
                .limit(NAMED_COLUMNS)
                .map(name -> Words.value(Lookup.prefixOf(chosen.column()) + name))
                .toList();
        String found = chosen.share() == 0
                ? "None"
                : chosen.share() == 1 ? "All" : "About " + Words.percent(Math.round(chosen.share() * 1e6), 1_000_000);
        fit.setText(found + " of the sampled values of " + Words.quoted(chosen.column()) + " are in its column "
                + Words.quoted(chosen.key()) + ". It adds "
                + Words.list(added, chosen.offered().size())
                + ", for names, filters and dimensions."
                + edits.book()
                        .about(Lookup.class, chosen.column())
                        .map(old -> " It takes the place of this column's present lookup.")
                        .orElse(""));
        form.setReady(true);
    }

    private Settings answer(Edits now) {
        String column = key.getValue().column();
        Level level = Level.of(column);
        Edits attached = new Edits(now.with(new Lookup(column, file)), now.catalog());
        return names.getValue().equals(NO_NAMES)
                ? attached.settings()
                : attached.with(new Labelling(level, Lookup.prefixOf(column) + names.getValue()));
    }
}
