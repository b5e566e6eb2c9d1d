package diamonddicing.gui.importing;

import diamonddicing.cube.Dimension;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** The rules in force, each of which can be undone, and a form that excludes a value. */
final class RuleList {
    private RuleList() {}

    static Stream<Node> rows(Explorer explorer) {
        return Stream.concat(
                explorer.settings().spec().rules().options().stream().map(rule -> row(explorer, rule)),
                Stream.of(exclusionForm(explorer)));
    }

    private static Node row(Explorer explorer, Option rule) {
        Button undo = Ui.button(
                "Undo",
                () -> {
                    CubeSpec spec = explorer.settings().spec();
                    explorer.change(explorer.settings()
                            .withSpec(spec.withRules(spec.rules().without(rule))));
                },
                "compact",
                "undo-rule");
        undo.setAccessibleText("Undo: " + words(rule));
        return Ui.row(Ui.growing(Ui.paragraph(words(rule))), undo);
    }

    private static String words(Option rule) {
        return switch (RowRules.isExclusion(rule)
                ? rule.name()
                : String.join(" ", rule.arguments()).substring(2)) {
            case "exclude" -> "Rows with " + rule.value().replaceFirst("=", " = ") + " are excluded.";
            case "ignore-case" -> "Values that differ only in letter case are merged.";
            case "merge-lookalikes" -> "Values that differ only in width, spacing or a final period are merged.";
            case "blanks keep" -> "Blank is a value of its own.";
            case "negatives skip" -> "Rows with a negative measure are left out of sums.";
            case "negatives net" -> "Negative measures are netted within each cell.";
            case "bad-rows skip" -> "Malformed rows, and unreadable numbers and dates, are left out.";
            case "decimal-mark point", "decimal-mark comma" -> "The measure has a decimal " + rule.value() + ".";
            case "date-order day-first" -> "01/02 is 1 February.";
            case "date-order month-first" -> "01/02 is January 2.";
            default -> String.join(" ", rule.arguments());
        };
    }

    private static Node exclusionForm(Explorer explorer) {
        ComboBox<String> column = Ui.named(new ComboBox<>(), "exclude-column");
        Stream.concat(
                        explorer.loaded().axes().dimensions().stream().map(Dimension::name),
                        explorer.loaded().catalog().names().stream())
                .distinct()
                .forEach(column.getItems()::add);
        column.getSelectionModel().selectFirst();
        column.setAccessibleText("Column with a value to exclude");
        TextField value = Ui.named(Ui.growing(new TextField()), "exclude-value");
        value.setPromptText("a value, such as Total");
        value.setAccessibleText("Value to exclude");
        Button exclude = Ui.named(
                Ui.button(
                        "Exclude",
                        () -> explorer.fix(List.of(RowRules.excluding(
                                column.getValue(), value.getText().strip())))),
                "exclude");
        exclude.disableProperty()
                .bind(Bindings.createBooleanBinding(() -> value.getText().isBlank(), value.textProperty()));
        value.setOnAction(event -> exclude.fire());
        return Ui.row(Ui.rigid(new Label("Leave out rows where")), column, Ui.rigid(new Label("is")), value, exclude);
    }
}
