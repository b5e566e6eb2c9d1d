package diamonddicing.gui.shaping;

import diamonddicing.gui.kit.Ui;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Condition.Operator;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A range of numbers or dates: two bounds to type, or to drag out on the column's histogram. */
final class RangeEditor implements FilterEditor {
    private final Level column;
    private final Optional<RowFilter> edited;
    private final Bound lower;
    private final Bound upper;
    private final List<Option> others = new ArrayList<>();
    private final HistogramView histogram = Ui.named(new HistogramView(this::choose), "histogram");
    private final VBox view;

    private static final class Bound {
        private final ComboBox<Operator> operator = new ComboBox<>();
        private final TextField value = new TextField();

        Bound(String id, String name, Operator... operators) {
            operator.getItems().setAll(operators);
            operator.getSelectionModel().selectFirst();
            operator.setConverter(Lists.shownAs(each -> each.words().replaceFirst("^is ", "")));
            Ui.named(operator, id + "-operator").setAccessibleText("Kind of " + name);
            Ui.named(value, id).setAccessibleText(name);
            value.setPromptText("any");
        }

        /** Whether the condition is the first of this bound's kind, which it then shows. */
        boolean take(Condition condition) {
            boolean takes = value.getText().isEmpty() && operator.getItems().contains(condition.operator());
            if (takes) {
                set(condition.operator(), condition.value());
            }
            return takes;
        }

        void set(Operator changed, String text) {
            operator.setValue(changed);
            value.setText(text);
        }

        Optional<Condition> on(Level column) {
            return Optional.of(FieldText.clean(value.getText()))
                    .filter(text -> !text.isEmpty())
                    .map(text -> new Condition(column, operator.getValue(), text));
        }
    }

    RangeEditor(Level column, Optional<RowFilter> edited, Runnable onChange) {
        this.column = column;
        this.edited = edited;
        lower = new Bound("range-from", "lower bound", Operator.AT_LEAST, Operator.ABOVE);
        upper = new Bound("range-to", "upper bound", Operator.AT_MOST, Operator.BELOW);
        edited.ifPresent(filter -> {
            for (int at = 0; at < filter.conditions().size(); at++) {
                Condition condition = filter.conditions().get(at);
                if (!lower.take(condition) && !upper.take(condition)) {
                    others.add(filter.options().get(at));
                }
            }
        });
        InvalidationListener follow = observable -> {
            histogram.select(bounds());
            onChange.run();
        };
        for (Bound bound : List.of(lower, upper)) {
            bound.operator.valueProperty().addListener(follow);
            bound.value.textProperty().addListener(follow);
        }
        HBox row = Ui.row(lower.operator, lower.value, Ui.rigid(Ui.label("and", "muted")), upper.operator, upper.value);
        Stream.of(lower.value, upper.value).forEach(field -> HBox.setHgrow(field, Priority.ALWAYS));
        view = Ui.column(Ui.growing(histogram), Ui.styled(row, "bounds"));
        histogram.select(bounds());
    }

    private List<Condition> bounds() {
        return Stream.of(lower, upper)
                .flatMap(bound -> bound.on(column).stream())
                .toList();
    }

    /** A range that reaches an end of the histogram is open there. */
    private void choose(Optional<String> from, Optional<String> under) {
        lower.set(Operator.AT_LEAST, from.orElse(""));
        upper.set(under.isPresent() ? Operator.BELOW : Operator.AT_MOST, under.orElse(""));
    }

    @Override
    public String title() {
        return "Range";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Node firstControl() {
        return lower.value;
    }

    @Override
    public Optional<RowFilter> edited() {
        return edited;
    }

    @Override
    public List<Option> rules() {
        return Stream.concat(bounds().stream().map(Condition::option), others.stream())
                .toList();
    }

    @Override
    public void show(Facet facet) {
        histogram.show(facet.bins());
    }
}
