package diamonddicing.gui.shaping;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.rules.Rename;
import diamonddicing.table.internal.rules.Rewriting;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.rules.Rule;
import diamonddicing.table.internal.rules.RuleBook;
import diamonddicing.table.internal.rules.Setting;
import diamonddicing.table.internal.rules.Split;
import diamonddicing.work.internal.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Every rule but the requirements, each with a way to remove it. One that changes nothing is marked as idle. */
@Internal
public final class RuleList extends VBox {
    private static final Set<RowOption> SHOWN_OTHERWISE =
            Set.of(RowOption.WHERE, RowOption.KEEP, RowOption.EXCLUDE, RowOption.REQUIRE);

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
        if (!shown.changed(explorer.loaded(), explorer.settings().largestPiece())) {
            return;
        }
        Edits edits = new Edits(explorer.settings(), explorer.loaded().catalog());
        getChildren()
                .setAll(edits.book().filters().stream()
                        .map(filter -> row(filter, edits))
                        .toList());
        edits.book().entries().stream()
                .filter(entry -> !SHOWN_OTHERWISE.contains(RowOption.kindOf(entry.option())))
                .sorted(Comparator.comparing(entry -> RowOption.kindOf(entry.option())))
                .forEach(entry -> getChildren().add(row(entry, edits.book())));
    }

    private Node row(RowFilter filter, Edits edits) {
        Optional<Long> removed = filter.rowsRemoved(explorer.loaded().cube().report());
        Label count = Ui.rigid(Ui.label("", "muted", "fine"));
        removed.ifPresent(rows -> {
            count.setText((rows == 0 ? "" : "−") + Words.count(rows, "row"));
            Ui.explained(count, filter.decision(rows) + " A row counts against the first filter that it fails.");
        });
        HBox row = row(
                Feather.FILTER,
                FilterWords.of(filter, edits),
                Optional.of(() -> FilterDialog.edit(explorer, desk, filter)),
                now -> now.replacing(filter.options(), List.of()));
        row.getChildren().add(row.getChildren().size() - 1, count);
        return Ui.styled(row, "filter");
    }

    private Node row(RuleBook.Entry entry, RuleBook book) {
        Rule rule = entry.rule();
        Optional<String> idle = book.idle(rule);
        String words = Words.value(
                rule.words() + idle.map(why -> " (idle: " + why + ")").orElse(""));
        HBox row = row(icon(entry), words, editor(rule), now -> without(entry, now));
        if (rule instanceof Setting setting) {
            setting.meaning()
                    .ifPresent(
                            meaning -> Ui.explained((Labeled) row.getChildren().get(1), meaning));
        }
        return idle.isPresent() ? Ui.styled(row, "idle") : row;
    }

    private static Ikon icon(RuleBook.Entry entry) {
        return switch (RowOption.kindOf(entry.option())) {
            case RENAME -> Feather.EDIT_2;
            case LOOKUP, READ_LOOKUP -> Feather.LINK;
            case SPLIT -> Feather.SCISSORS;
            case NETWORK, DIRECTED -> Feather.SHARE_2;
            case MERGE -> Feather.GIT_MERGE;
            case LABEL -> Feather.TAG;
            default -> Feather.SLIDERS;
        };
    }

    private Optional<Runnable> editor(Rule rule) {
        if (rule instanceof Rename rename) {
            return Optional.of(() -> RenameDialog.show(explorer, desk, rename.to()));
        }
        return rule instanceof Split split
                ? Optional.of(() -> SplitDialog.show(explorer, desk, split.column()))
                : Optional.empty();
    }

    private static Settings without(RuleBook.Entry entry, Edits now) {
        if (entry.rule() instanceof Rename rename && now.book().idle(rename).isEmpty()) {
            return now.renaming(Map.of(rename.to(), rename.from()));
        }
        if (entry.rule() instanceof Lookup lookup) {
            return now.change(question -> question.withoutLookup(lookup.column()));
        }
        return RowOption.NETWORK.is(entry.option()) || RowOption.DIRECTED.is(entry.option())
                ? now.change(Rewriting::withoutNetwork)
                : now.replacing(List.of(entry.option()), List.of());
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
