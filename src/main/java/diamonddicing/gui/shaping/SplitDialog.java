package diamonddicing.gui.shaping;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.advice.ListFields;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Split;
import diamonddicing.table.internal.shape.Facet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks what separates the values that a field lists. It guesses from the column, and shows what would come of it. */
final class SplitDialog {
    private static final List<String> USUAL = List.of("|", ";", ",", "/", " ");
    private static final int SAMPLED = 500;
    private static final int EXAMPLES = 3;

    private final TextField separator = Ui.named(new TextField(), "split-at");
    private final VBox examples = Ui.named(Ui.styled(Ui.column(), "split-examples"), "split-examples");
    private List<String> texts = List.of();

    private SplitDialog() {}

    static void show(Explorer explorer, Desk desk, String column) {
        new SplitDialog().open(explorer, desk, Level.of(column));
    }

    private void open(Explorer explorer, Desk desk, Level level) {
        Edits edits = Edits.of(explorer);
        Form form = new Form(explorer, desk, "Split " + Words.value(level.column()), "Split", "small-form");
        separator.setText(edits.book()
                .about(Split.class, level.column())
                .map(Split::separator)
                .orElse(""));
        separator.setPrefColumnCount(3);
        separator.textProperty().addListener((property, old, text) -> {
            form.setReady(!text.isEmpty());
            preview();
        });
        form.setReady(!separator.getText().isEmpty());
        HBox row = Ui.row(Form.labelFor(separator, "Split at"), separator);
        USUAL.forEach(usual -> row.getChildren()
                .add(Ui.button(usual.isBlank() ? "space" : usual, () -> separator.setText(usual), "compact")));
        boolean dimension =
                edits.dimensions().stream().anyMatch(each -> each.column().equals(level.column()));
        if (dimension) {
            form.choosingCarats();
        }
        form.show(
                now -> now.with(new Split(level.column(), separator.getText())),
                separator,
                row,
                examples,
                Ui.paragraph(
                        (dimension
                                        ? "A row counts"
                                        : "Filters then see each value. If you make it a dimension, a row counts")
                                + " once for each value that it lists, with its whole measure.",
                        "muted"));
        SourceRows rows = SourceRows.of(explorer);
        RowRules whole = edits.change(question -> question.without(Split.class, level.column()))
                .spec()
                .rules();
        if (!rows.inDatabase()) {
            form.work()
                    .run(
                            "Reading the column",
                            progress -> Facet.of(rows.table(progress), whole, level.text(), "", progress),
                            this::guess);
        }
    }

    private void guess(Facet facet) {
        texts = facet.values().stream().limit(SAMPLED).map(Facet.Value::text).toList();
        if (separator.getText().isEmpty()) {
            // Names have spaces in them, so a space is the last resort.
            ListFields.separator(texts)
                    .map(found -> found.replace("\n", "\\n"))
                    .or(() -> USUAL.stream()
                            .filter(usual -> holding(usual).findAny().isPresent())
                            .max(Comparator.comparingLong(usual ->
                                    usual.isBlank() ? 0 : holding(usual).count())))
                    .ifPresent(separator::setText);
        }
        preview();
    }

    private Stream<String> holding(String part) {
        return texts.stream().filter(text -> !part.isEmpty() && text.contains(part));
    }

    private void preview() {
        String at = new Split("", separator.getText()).between();
        List<Label> lines = holding(at)
                .limit(EXAMPLES)
                .map(text -> Stream.of(text.split(Pattern.quote(at), -1))
                        .filter(part -> !part.isBlank())
                        .map(part -> Words.quoted(part.strip()))
                        .collect(Collectors.joining(" + ")))
                .map(line -> Ui.explained(Ui.label(line), line))
                .toList();
        examples.getChildren().setAll(lines);
        if (lines.isEmpty() && !texts.isEmpty()) {
            examples.getChildren()
                    .add(Ui.label(
                            at.isEmpty()
                                    ? "Its values do not look like lists."
                                    : "None of its commonest values has that.",
                            "muted"));
        }
    }
}
