package diamonddicing.gui.shaping;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;

/** Asks for a formula as the measure, and checks it as it is typed. */
@Internal
public final class FormulaDialog {
    private static final int OFFERED_COLUMNS = 24;
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private final Edits edits;
    private final Form form;
    private final TextField field = Ui.named(new TextField(), "formula");
    private final Label verdict = Ui.named(Ui.paragraph("", "muted", "check-line"), "formula-verdict");

    private FormulaDialog(Explorer explorer, Desk desk, String title) {
        edits = Edits.of(explorer);
        form = new Form(explorer, desk, title, "Use it", "formula-form");
    }

    public static void show(Explorer explorer, Desk desk) {
        ask(explorer, desk, "Compute the measure", explorer.intended().spec().measure(), measure -> {
            CubeSpec spec = explorer.intended().spec();
            return explorer.intended()
                    .withSpec(spec.withWeighing(
                            spec.aggregator().needsMeasure() ? spec.aggregator() : Aggregator.SUM, measure));
        });
    }

    /** {@code answer} makes the new settings of a column's name or a formula that has been checked. */
    public static void ask(
            Explorer explorer, Desk desk, String title, String initial, Function<String, Settings> answer) {
        new FormulaDialog(explorer, desk, title).show(initial, answer);
    }

    private void show(String initial, Function<String, Settings> answer) {
        String measure = edits.spell(initial);
        field.setText(edits.columns().contains(measure) ? Formula.quoted(measure) : measure);
        field.textProperty().addListener((property, old, text) -> check());
        check();
        FlowPane pieces = Ui.styled(new FlowPane(), "pieces");
        Stream.of("+", "-", "*", "(", ")")
                .forEach(symbol -> pieces.getChildren().add(piece(symbol, symbol)));
        edits.columns().stream()
                .filter(column -> edits.content(column) == Catalog.Content.NUMBERS)
                .limit(OFFERED_COLUMNS)
                .forEach(column -> pieces.getChildren().add(piece(Words.value(column), Formula.quoted(column))));
        form.show(
                now -> answer.apply(
                        parsed() instanceof Formula.Term term
                                ? now.spell(term.column())
                                : field.getText().strip()),
                field,
                Form.labelFor(field, "Weigh each row by"),
                field,
                pieces,
                verdict);
    }

    /** A click leaves the focus, and with it the caret, in the field. */
    private Node piece(String title, String text) {
        Button button = Ui.button(title, () -> field.replaceSelection(text), "compact");
        button.setFocusTraversable(false);
        return button;
    }

    private void check() {
        Optional<String> fault = Optional.empty();
        String words = "Use columns, numbers, + - * and brackets. A name with spaces goes in double quotes.";
        if (!field.getText().isBlank()) {
            try {
                words = describe(parsed());
            } catch (InputException e) {
                fault = Optional.of(e.notice().message());
            }
        }
        verdict.setText(fault.orElse(words));
        verdict.pseudoClassStateChanged(WRONG, fault.isPresent());
        form.setReady(fault.isEmpty() && !field.getText().isBlank());
    }

    /** The buttons show the columns, so no message lists them. */
    private Formula parsed() {
        Names names = edits.book().names().withoutListing();
        Formula formula = Formula.parse(names, field.getText().strip());
        if (formula instanceof Formula.Term term && !names.has(term.column())) {
            throw new InputException(names.unknown(term.column()));
        }
        return formula;
    }

    private String describe(Formula formula) {
        List<String> used = formula.columns().stream().map(edits::spell).toList();
        return used.stream()
                .filter(column -> edits.content(column) != Catalog.Content.NUMBERS)
                .findFirst()
                .map(column -> Words.quoted(column) + " does not look like a column of numbers.")
                .orElse("Worked out exactly for each row"
                        + (used.isEmpty()
                                ? "."
                                : ", from "
                                        + Words.list(
                                                used.stream().map(Words::quoted).toList(), used.size())
                                        + ". A row that lacks a number is left out."));
    }
}
