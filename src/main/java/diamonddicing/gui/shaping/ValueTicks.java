package diamonddicing.gui.shaping;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Listing;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Facet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A column's values with their rows, to tick for keeping or for excluding. */
final class ValueTicks implements FilterEditor {
    /** Each tick is a rule, and "contains" does the job of many more. */
    private static final int MOST_AT_ONCE = 5000;

    private final Level column;
    private final Optional<RowFilter> edited;
    private final Runnable onChange;
    private final Set<String> ticked = new LinkedHashSet<>();
    private final TextField search = Ui.named(new TextField(), "facet-search");
    private final ListView<Facet.Value> list = Ui.named(Ui.styled(new ListView<>(), "choice-list"), "facet-values");
    private final RadioButton keep = Ui.named(Ui.rigid(new RadioButton("Keep only these")), "facet-keep");
    private final RadioButton exclude = Ui.named(Ui.rigid(new RadioButton("Exclude these")), "facet-exclude");
    private final Label count = Ui.named(Ui.label("", "muted", "fine"), "facet-count");
    private final Button all = Ui.named(Ui.button("Tick all", this::tickListed, "compact"), "tick-all");
    private final VBox view;
    private @Nullable Facet facet;
    private boolean partial;
    private long mostRows = 1;

    /** {@code searchFurther} asks for the values that contain a text, where there are too many to list. */
    ValueTicks(Level column, Optional<RowFilter> edited, Runnable onChange, Consumer<String> searchFurther) {
        this.column = column;
        this.edited = edited;
        this.onChange = onChange;
        edited.ifPresent(filter -> ticked.addAll(filter.values()));
        ToggleGroup group = new ToggleGroup();
        group.getToggles().addAll(keep, exclude);
        group.selectToggle(edited.map(filter -> filter.kind().wantsAny()).orElse(true) ? keep : exclude);
        group.selectedToggleProperty().addListener((property, old, now) -> onChange.run());
        search.setPromptText("Search values");
        search.setAccessibleText("Search the values of " + column.text());
        search.textProperty().addListener((property, old, text) -> {
            list();
            if (partial) {
                searchFurther.accept(text);
            }
        });
        list.setAccessibleText("Values of " + column.text() + ". Space ticks one.");
        list.setCellFactory(unused -> new Tick());
        list.setPlaceholder(Ui.label("Type a value to list it.", "muted"));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && list.getFocusModel().getFocusedItem() != null) {
                event.consume();
                toggle(list.getFocusModel().getFocusedItem());
            }
        });
        Lists.steerFrom(search, list);
        Lists.passKeysOn(list);
        Button none = Ui.button("Clear", this::clear, "compact");
        view = Ui.column(
                Lists.searchRow(search, all, none), Ui.growing(list), Ui.row(keep, exclude, Ui.spacer(), count));
        list();
    }

    @Override
    public String title() {
        return "Values";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Node firstControl() {
        return search;
    }

    @Override
    public Optional<RowFilter> edited() {
        return edited;
    }

    /** A filter that began as conditions stays so, since they take 4 for 4.0 and a list does not. */
    @Override
    public List<Option> rules() {
        boolean conditions =
                edited.filter(filter -> !filter.kind().listsValues()).isPresent();
        Condition.Operator operator = keep.isSelected() ? Condition.Operator.EQUALS : Condition.Operator.DIFFERS;
        return ticked.stream()
                .map(value -> conditions
                        ? new Condition(column, operator, value).option()
                        : new Listing(column, keep.isSelected(), value).option())
                .toList();
    }

    @Override
    public void show(Facet counted) {
        facet = counted;
        mostRows = counted.values().stream().mapToLong(Facet.Value::rows).max().orElse(1);
        partial |= !counted.complete();
        list();
    }

    /** What is ticked comes first, so that it can be found again. Until the values are counted, any can be typed. */
    private void list() {
        TextSearch wanted = new TextSearch(search.getText());
        List<Facet.Value> known = facet == null ? List.of() : facet.values();
        Set<String> absent = new LinkedHashSet<>(ticked);
        if (facet == null && !wanted.isEmpty()) {
            absent.add(FieldText.clean(search.getText()));
        }
        known.forEach(value -> absent.remove(value.text()));
        Map<Boolean, List<Facet.Value>> byTick = Stream.concat(
                        absent.stream().map(text -> new Facet.Value(text, -1)), known.stream())
                .filter(value -> wanted.isEmpty() || wanted.finds(value.text()))
                .collect(Collectors.partitioningBy(value -> ticked.contains(value.text())));
        list.getItems().setAll(requireNonNull(byTick.get(true)));
        list.getItems().addAll(requireNonNull(byTick.get(false)));
        list.scrollTo(0);
        if (facet != null) {
            list.setPlaceholder(Ui.label(
                    wanted.isEmpty() ? "No row passes the other filters." : "No value contains that.", "muted"));
        }
        all.setDisable(list.getItems().isEmpty() || list.getItems().size() > MOST_AT_ONCE);
        recount();
    }

    private void recount() {
        String listed = facet == null
                ? ""
                : partial
                        ? ", search for more"
                        : " of " + Words.number(facet.values().size());
        count.setText(Words.number(ticked.size()) + (partial ? " ticked" + listed : listed + " ticked"));
    }

    private void toggle(Facet.Value value) {
        if (!ticked.remove(value.text())) {
            ticked.add(value.text());
        }
        changed();
    }

    private void tickListed() {
        list.getItems().forEach(value -> ticked.add(value.text()));
        changed();
    }

    private void clear() {
        ticked.clear();
        changed();
    }

    private void changed() {
        list.refresh();
        recount();
        onChange.run();
    }

    private final class Tick extends ListCell<Facet.Value> {
        private final CheckBox box = new CheckBox();
        private final Label rows = Ui.rigid(Ui.label("", "muted"));
        private final ProgressBar share = Ui.rigid(Ui.styled(new ProgressBar(0), "small", "share"));
        private final HBox line = Ui.row(box, Ui.spacer(), rows, share);

        Tick() {
            box.setMnemonicParsing(false);
            box.setFocusTraversable(false);
            line.setMouseTransparent(true);
            // With no width of its own, a cell follows the list's and never makes it scroll sideways.
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    toggle(getItem());
                }
            });
        }

        @Override
        protected void updateItem(Facet.@Nullable Value value, boolean empty) {
            super.updateItem(value, empty);
            setGraphic(value == null ? null : line);
            setTooltip(null);
            if (value != null) {
                box.setText(Words.value(value.text()));
                box.setSelected(ticked.contains(value.text()));
                Ui.explained(this, box.getText());
                rows.setText(value.rows() < 0 ? "" : Words.number(value.rows()));
                share.setVisible(value.rows() >= 0);
                share.setProgress(Math.max(0, value.rows()) / (double) mostRows);
                setAccessibleText(box.getText() + ", " + rows.getText() + (box.isSelected() ? ", ticked" : ""));
            }
        }
    }
}
