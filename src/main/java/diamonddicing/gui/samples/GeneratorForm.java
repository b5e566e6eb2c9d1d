package diamonddicing.gui.samples;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Carats;
import diamonddicing.explore.GeneratedSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.synthetic.Recipe;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.RowRules;
import java.math.BigDecimal;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;

/** Asks for the recipe of a random cube, and opens it. */
public final class GeneratorForm {
    private final GridPane form = Ui.styled(new GridPane(), "form");
    private final CheckBox skewed = Ui.named(new CheckBox("Power law, not uniform"), "power-law");
    private final TextField dimensions;
    private final TextField values;
    private final TextField draws;
    private final TextField exponent;
    private final TextField seed;
    private final Label problem = Ui.named(Ui.paragraph("", "problem"), "recipe-problem");

    private GeneratorForm(Recipe last) {
        dimensions = field("Dimensions", "dimensions", Words.number(last.dimensions()));
        values = field("Values in each", "values-each", Words.number(last.values()));
        draws = field("Rows to draw", "draws", Words.number(last.draws()));
        seed = field("Seed", "seed", String.valueOf(last.seed()));
        form.add(skewed, 1, form.getRowCount());
        exponent = field("Exponent", "exponent", String.valueOf(last.exponent()));
        skewed.setSelected(last.distribution() == Recipe.Distribution.POWER_LAW);
        exponent.disableProperty().bind(skewed.selectedProperty().not());
        form.add(
                Ui.paragraph(
                        "The same seed gives the same cube. An exponent of 3.5 is mildly skewed, and 2 strongly.",
                        "muted",
                        "fine"),
                0,
                form.getRowCount(),
                2,
                1);
        form.add(problem, 0, form.getRowCount(), 2, 1);
    }

    public static void show(Explorer explorer, Desk desk) {
        GeneratorForm generator = new GeneratorForm(
                explorer.settings().source() instanceof GeneratedSource last ? last.recipe() : Recipe.PAPER);
        ButtonType generate = new ButtonType("Generate", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = desk.dialog("Generate a random cube", generator.form, generate, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(generate).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                Recipe recipe = generator.recipe();
                CubeSpec spec = new CubeSpec(recipe.columns(), Aggregator.COUNT, "", RowRules.DEFAULT);
                explorer.open(Settings.of(new GeneratedSource(recipe), spec).withLinked(true), true, () -> {});
            } catch (IllegalArgumentException e) {
                generator.problem.setText(e.getMessage());
                event.consume();
            }
        });
        dialog.show();
    }

    private TextField field(String name, String id, String text) {
        TextField field = Ui.named(new TextField(text), id);
        field.setAccessibleText(name);
        form.addRow(form.getRowCount(), Ui.rigid(new Label(name)), field);
        return field;
    }

    private Recipe recipe() {
        return new Recipe(
                skewed.isSelected() ? Recipe.Distribution.POWER_LAW : Recipe.Distribution.UNIFORM,
                read(dimensions, BigDecimal::intValueExact),
                read(values, BigDecimal::intValueExact),
                read(draws, BigDecimal::longValueExact),
                read(exponent, BigDecimal::doubleValue),
                read(seed, BigDecimal::longValueExact));
    }

    private static <N> N read(TextField field, Function<BigDecimal, N> narrow) {
        try {
            return narrow.apply(Carats.parse(field.getText()));
        } catch (InputException | ArithmeticException e) {
            throw new IllegalArgumentException(field.getAccessibleText() + " cannot be “" + field.getText() + "”.", e);
        }
    }
}
