package diamonddicing.gui.shaping;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Facet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Keeps the rows whose field contains a text, and lists the values that do. */
final class ContainsEditor implements FilterEditor {
    private static final int LISTED = 500;

    private final Level column;
    private final Optional<RowFilter> edited;
    private final TextField text = Ui.named(new TextField(), "contains");
    private final ListView<String> matches = Ui.named(Ui.styled(new ListView<>(), "choice-list"), "contains-matches");
    private final VBox view;
    private List<Facet.Value> values = List.of();

    ContainsEditor(Level column, Optional<RowFilter> edited, Runnable onChange) {
        this.column = column;
        this.edited = edited;
        edited.ifPresent(filter -> text.setText(filter.values().get(0)));
        text.setPromptText("Text that the field contains, in any letter case");
        text.setAccessibleText("Text that " + column.text() + " contains");
        text.textProperty().addListener((property, old, now) -> {
            list();
            onChange.run();
        });
        matches.setFocusTraversable(false);
        matches.setAccessibleText("Values that contain it");
        view = Ui.column(text, Ui.growing(matches));
    }

    private void list() {
        String wanted = FieldText.clean(text.getText()).toUpperCase(Locale.ROOT);
        matches.getItems()
                .setAll(values.stream()
                        .filter(value -> value.text().toUpperCase(Locale.ROOT).contains(wanted))
                        .limit(LISTED)
                        .map(value -> Words.value(value.text()) + "  (" + Words.number(value.rows()) + ")")
                        .toList());
    }

    @Override
    public String title() {
        return "Contains";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Node firstControl() {
        return text;
    }

    @Override
    public Optional<RowFilter> edited() {
        return edited;
    }

    /** The field shows the first of several texts. The others stay. */
    @Override
    public List<Option> rules() {
        return Stream.concat(
                        Stream.of(FieldText.clean(text.getText()))
                                .filter(typed -> !typed.isEmpty())
                                .map(typed -> new Condition(column, Condition.Operator.CONTAINS, typed).option()),
                        edited.stream()
                                .flatMap(filter -> filter.options().stream().skip(1)))
                .toList();
    }

    @Override
    public void show(Facet facet) {
        values = facet.values();
        list();
    }
}
