package diamonddicing.gui.shaping;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Option;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Every rule in force, filters first, each with a way to remove it. With no rules it takes no room. */
@Internal
public final class RuleList extends VBox {
    private static final Set<RowOption> FILTERS = Set.of(RowOption.WHERE, RowOption.KEEP, RowOption.EXCLUDE);

    private final Explorer explorer;
    private final Desk desk;
    private final Watch shown = new Watch();

    public RuleList(Explorer explorer, Desk desk) {
        this.explorer = explorer;
        this.desk = desk;
        getStyleClass().add("rule-list");
        getStylesheets().add(Form.STYLESHEET);
    }

    public void refresh() {
        if (!shown.changed(explorer.loaded())) {
            return;
        }
        Edits edits = new Edits(explorer.settings(), explorer.loaded().catalog());
        getChildren()
                .setAll(edits.filters().stream()
                        .map(filter -> row(filter, edits))
                        .toList());
        for (RowOption kind : RowOption.values()) {
            if (!FILTERS.contains(kind) && kind != RowOption.REQUIRE) {
                edits.rules(kind).forEach(rule -> getChildren().add(row(kind, rule, edits)));
            }
        }
    }

    private Node row(RowFilter filter, Edits edits) {
        OptionalLong removed = filter.rowsRemoved(explorer.loaded().cube().report());
        Label count = Ui.rigid(Ui.label("", "muted", "fine"));
        removed.ifPresent(rows -> {
            count.setText((rows == 0 ? "" : "−") + Words.count(rows, "row"));
            Ui.explained(count, filter.decision(rows) + " A row counts against the first filter that it fails.");
        });
        HBox row = row(
                Feather.FILTER,
                RuleWords.of(filter, edits),
                Optional.of(() -> FilterDialog.edit(explorer, desk, filter)),
                now -> now.replacing(filter.options(), List.of()));
        row.getChildren().add(row.getChildren().size() - 1, count);
        return Ui.styled(row, "filter");
    }

    private Node row(RowOption kind, Option rule, Edits edits) {
        String words = RuleWords.of(rule, edits);
        Function<Edits, Settings> dropping = now -> now.replacing(List.of(rule), List.of());
        return switch (kind) {
            case RENAME -> {
                Map<String, String> back = Map.of(
                        edits.parts(rule).value().strip(), edits.parts(rule).column());
                yield row(
                        Feather.EDIT_2,
                        words,
                        Optional.of(() -> RenameDialog.show(
                                explorer, desk, edits.parts(rule).value())),
                        now -> now.renaming(back));
            }
            case LOOKUP -> row(Feather.LINK, words, Optional.empty(), now -> now.withoutLookup(columnOf(rule, edits)));
            case SPLIT ->
                row(
                        Feather.SCISSORS,
                        words,
                        Optional.of(() -> SplitDialog.show(explorer, desk, columnOf(rule, edits))),
                        dropping);
            case NETWORK -> row(Feather.SHARE_2, words, Optional.empty(), now -> now.withNetwork(false));
            case MERGE -> row(Feather.GIT_MERGE, words, Optional.empty(), dropping);
            case LABEL -> row(Feather.TAG, words, Optional.empty(), dropping);
            default -> row(Feather.SLIDERS, words, Optional.empty(), dropping);
        };
    }

    private static String columnOf(Option rule, Edits edits) {
        return edits.spell(edits.parts(rule).column());
    }

    private HBox row(Ikon icon, String words, Optional<Runnable> edit, Function<Edits, Settings> removal) {
        Labeled text = edit.<Labeled>map(
                        action -> Ui.explained(Ui.button(words, action, "flat"), words + ": change it"))
                .orElseGet(() -> Ui.explained(Ui.label(words), words));
        text.setMinWidth(0);
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        Button remove = Ui.iconButton(
                Feather.X, "Remove the rule: " + words, () -> explorer.change(removal.apply(Edits.of(explorer))));
        return Ui.styled(
                Ui.row(new FontIcon(icon), Ui.growing(Ui.styled(text, "rule-text")), Ui.styled(remove, "remove-rule")),
                "rule");
    }
}
