package diamonddicing.gui.importing;

import diamonddicing.gui.kit.Ui;
import diamonddicing.table.CodePage;
import diamonddicing.table.internal.options.ReadingOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
    private static final int MOST_LINES = 999_999_999;
    private static final int MOST_HEADER_ROWS = 9;
    private static final List<String> ENCODINGS = Stream.of(
                    Stream.of("UTF-8", "UTF-16LE", "UTF-16BE"),
                    Arrays.stream(CodePage.values()).map(page -> page.charsetName() + " (" + page.title() + ")"),
                    Stream.of("windows-1250 (Central European)"))
            .flatMap(names -> names)
            .toList();

    /** With no preview, nothing is known about the file, so any of these may be the cure. */
    private static final Set<ReadingOption> CURES = EnumSet.of(
            ReadingOption.ENCODING,
            ReadingOption.SEPARATOR,
            ReadingOption.QUOTES,
            ReadingOption.SKIP_LINES,
            ReadingOption.HEADER_ROWS,
            ReadingOption.COMMENTS,
            ReadingOption.LISTS,
            ReadingOption.CROSS_TABLE);

    private static final String NO_COMMENTS = "none";

    private final ImportModel model;
    private final List<Runnable> updates = new ArrayList<>();
    private boolean updating;

    OptionsBar(ImportModel model) {
        this.model = model;
        getStyleClass().add("options-bar");
        choice("File in the archive", ReadingOption.ENTRY, () -> model.choices(ReadingOption.ENTRY));
        choice("Sheet", ReadingOption.SHEET, () -> model.choices(ReadingOption.SHEET));
        choice("Array", ReadingOption.ARRAY, () -> model.choices(ReadingOption.ARRAY));
        choice("Encoding", ReadingOption.ENCODING, () -> ENCODINGS).setEditable(true);
        choice(
                        "Separator",
                        ReadingOption.SEPARATOR,
                        () -> List.of("comma", "semicolon", "tab", "pipe", "::", "space", "spaces"))
                .setEditable(true);
        choice("Quotes", ReadingOption.QUOTES);
        choice("Comments", ReadingOption.COMMENTS, () -> List.of(NO_COMMENTS, "#", "%", "#%"))
                .setEditable(true);
        count("Lines above", ReadingOption.SKIP_LINES, MOST_LINES);
        count("Header rows", ReadingOption.HEADER_ROWS, MOST_HEADER_ROWS);
        count("Last line", ReadingOption.LAST_LINE, MOST_LINES);
        choice("Lines are lists", ReadingOption.LISTS);
        choice("Cross-table", ReadingOption.CROSS_TABLE);
        LabelMenu labels = new LabelMenu(model);
        add("Columns of labels", ReadingOption.LABEL_COLUMNS, labels, unused -> labels.refresh());
        choice("Zeros", ReadingOption.ZEROS);
        choice("Repeat labels", ReadingOption.FILL_DOWN, () -> List.of("yes", "no"))
                .setEditable(true);
        choice("Subtotals", ReadingOption.SUBTOTALS);
        choice("Flags", ReadingOption.FLAGS);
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

    /** With the choices that the option itself lists. */
    private void choice(String title, ReadingOption option) {
        choice(title, option, () -> List.of(option.spelling().valueLabel().split("\\|")));
    }

    private ComboBox<String> choice(String title, ReadingOption option, Supplier<List<String>> choices) {
        ComboBox<String> box = new ComboBox<>();
        updates.add(() -> {
            if (!box.getItems().equals(choices.get())) {
                box.getItems().setAll(choices.get());
            }
        });
        // An encoding is listed with its languages in brackets, which are no part of its name.
        UnaryOperator<String> valueOf =
                text -> option == ReadingOption.ENCODING ? text.replaceFirst(" \\(.*", "") : text;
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

    private void count(String title, ReadingOption option, int most) {
        Spinner<Integer> spinner = new Spinner<>(0, most, 0);
        spinner.setEditable(true);
        spinner.getEditor()
                .setTextFormatter(
                        new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,9}") ? change : null));
        spinner.valueProperty().addListener((property, old, count) -> {
            if (count == null) {
                spinner.getValueFactory().setValue(old);
            } else {
                set(option, count.toString());
            }
        });
        add(title, option, spinner, value -> spinner.getValueFactory().setValue(Integer.valueOf(value.strip())));
    }

    private void add(String title, ReadingOption option, Control control, Consumer<String> show) {
        Label label = Ui.label(title, "muted", "fine");
        label.setLabelFor(Ui.named(Ui.explained(control, option.spelling().help()), option.flag()));
        control.setAccessibleText(title);
        VBox field = Ui.styled(new VBox(label, control), "option");
        getChildren().add(field);
        updates.add(() -> {
            Ui.setShown(field, applies(option));
            model.value(option).ifPresent(show);
        });
    }

    private boolean applies(ReadingOption option) {
        if (option == ReadingOption.ENTRY || option == ReadingOption.LABEL_COLUMNS) {
            return !model.choices(option).isEmpty();
        }
        if (option == ReadingOption.ARRAY) {
            return model.choices(option).size() > 1;
        }
        if (model.preview().isEmpty()) {
            return CURES.contains(option) || model.isGiven(option);
        }
        // Most files have no comments, and need no word of them unless rows do not fit.
        return model.value(option)
                .filter(value -> option != ReadingOption.COMMENTS
                        || !value.equals(NO_COMMENTS)
                        || model.isGiven(option)
                        || model.preview().get().malformed() > 0)
                .isPresent();
    }

    private void set(ReadingOption option, String value) {
        if (!updating && !value.isEmpty() && !model.value(option).equals(Optional.of(value))) {
            model.apply(List.of(option.of(value)));
        }
    }
}
