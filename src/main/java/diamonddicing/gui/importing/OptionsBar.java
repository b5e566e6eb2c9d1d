package diamonddicing.gui.importing;

import diamonddicing.gui.kit.Ui;
import diamonddicing.table.CodePage;
import diamonddicing.table.Option;
import diamonddicing.table.Preview;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** A control for each option that applies to the file. Each shows what was detected until the user changes it. */
final class OptionsBar extends FlowPane {
    private static final int MOST_LINES = 1_000_000;
    private static final int MOST_HEADER_ROWS = 9;
    private static final List<String> ENCODINGS = Stream.of(
                    Stream.of("UTF-8", "UTF-16LE", "UTF-16BE"),
                    Arrays.stream(CodePage.values()).map(page -> page.charsetName() + " (" + page.title() + ")"),
                    Stream.of("windows-1250 (Central European)", "x-MacRoman (old Mac)"))
            .flatMap(names -> names)
            .toList();

    private final ImportModel model;
    private final List<Runnable> updates = new ArrayList<>();
    private boolean updating;

    OptionsBar(ImportModel model) {
        this.model = model;
        getStyleClass().add("options-bar");
        ComboBox<String> sheet = choice("Sheet", "sheet", List.of());
        updates.add(0, () -> {
            List<String> sheets = model.preview().map(Preview::sheets).orElse(List.of());
            if (!sheet.getItems().equals(sheets)) {
                sheet.getItems().setAll(sheets);
            }
        });
        choice("Encoding", "encoding", ENCODINGS).setEditable(true);
        choice("Separator", "separator", List.of("comma", "semicolon", "tab", "pipe", "::", "space"))
                .setEditable(true);
        choice("Quotes", "quotes", List.of("doubled", "backslash", "none"));
        count("Lines above", "skip-lines", MOST_LINES);
        count("Header rows", "header-rows", MOST_HEADER_ROWS);
        choice("Cross-table", "cross-table", List.of("no", "yes"));
        Button detect = Ui.named(Ui.button("Detect again", model::detectAgain), "detect-again");
        updates.add(() -> detect.setDisable(!model.hasChoices()));
        getChildren().add(detect);
        setRowValignment(VPos.BOTTOM);
    }

    void refresh() {
        updating = true;
        updates.forEach(Runnable::run);
        updating = false;
    }

    private ComboBox<String> choice(String title, String option, List<String> choices) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(choices));
        // An encoding is listed with its languages in brackets, which are no part of its name.
        UnaryOperator<String> valueOf = text -> option.equals("encoding") ? text.replaceFirst(" \\(.*", "") : text;
        box.valueProperty().addListener((property, old, text) -> set(option, text == null ? "" : valueOf.apply(text)));
        add(
                title,
                option,
                box,
                value -> box.setValue(box.getItems().stream()
                        .filter(item -> valueOf.apply(item).equals(value))
                        .findFirst()
                        .orElse(value)));
        return box;
    }

    private void count(String title, String option, int most) {
        Spinner<Integer> spinner = new Spinner<>(0, most, 0);
        spinner.setEditable(true);
        spinner.getEditor()
                .setTextFormatter(
                        new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,7}") ? change : null));
        spinner.valueProperty().addListener((property, old, count) -> {
            if (count == null) {
                spinner.getValueFactory().setValue(old);
            } else {
                set(option, count.toString());
            }
        });
        add(title, option, spinner, value -> spinner.getValueFactory().setValue(Integer.valueOf(value)));
    }

    private void add(String title, String option, Control control, Consumer<String> show) {
        Label label = Ui.label(title, "muted", "fine");
        label.setLabelFor(Ui.named(control, option));
        control.setAccessibleText(title);
        VBox field = Ui.styled(new VBox(label, control), "option");
        getChildren().add(field);
        updates.add(() -> {
            // With no preview, nothing is known about the file, so any option of a text file may be the cure.
            Ui.setShown(
                    field, model.value(option).isPresent() || (model.preview().isEmpty() && !option.equals("sheet")));
            model.value(option).ifPresent(show);
        });
    }

    private void set(String option, String value) {
        if (!updating && !value.isEmpty() && !model.value(option).equals(Optional.of(value))) {
            model.apply(List.of(new Option(option, value)));
        }
    }
}
