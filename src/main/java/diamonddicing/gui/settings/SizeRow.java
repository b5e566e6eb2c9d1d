package diamonddicing.gui.settings;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.Carats;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Message;
import diamonddicing.table.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Asks for a diamond by its size: "Keep 50 customers", "Keep 80 % of sales". */
final class SizeRow extends HBox {
    private static final BigDecimal ALL = BigDecimal.valueOf(100);
    private static final long USEFUL_VALUES = 50;

    private final Explorer explorer;
    private final KappaFinder finder;
    private final TextField amount = Ui.named(Ui.rigid(Ui.styled(new TextField(), "carats", "size")), "size");
    private final MenuButton unit = Ui.named(Ui.growing(new MenuButton()), "size-unit");
    private final Watch cube = new Watch();

    /** The dimension whose values are counted, or empty for a share of the total. */
    private OptionalInt counted = OptionalInt.of(0);

    SizeRow(Explorer explorer, KappaFinder finder) {
        this.explorer = explorer;
        this.finder = finder;
        Ui.described(amount, "The least size to keep: a number of values, or a share such as 80%");
        amount.setOnAction(event -> find());
        unit.setMnemonicParsing(false);
        unit.setMinWidth(0);
        unit.setPrefWidth(0);
        unit.setAccessibleText("What the size counts");
        ColumnMenus.fillOnShowing(
                unit,
                () -> Stream.concat(
                                IntStream.range(0, axes().dimensionCount()).mapToObj(OptionalInt::of),
                                Stream.of(OptionalInt.empty()))
                        .map(choice -> Ui.item(words(choice), () -> count(choice)))
                        .toList());
        getStyleClass().addAll("row", "size-row");
        Button go = Ui.named(Ui.button("Find", this::find), "find-size");
        Ui.explained(go, "Move the sliders to the highest carats that keep at least this much");
        getChildren().addAll(Ui.rigid(Ui.label("Keep", "muted")), amount, unit, go);
    }

    private Axes axes() {
        return explorer.loaded().axes();
    }

    private String words(OptionalInt choice) {
        return choice.isPresent() ? Nouns.plural(axes(), choice.getAsInt()) : "% of " + whole(axes());
    }

    private static String whole(Axes axes) {
        return axes.aggregator() == Aggregator.MAX ? Words.cellNoun(axes) + "s" : Words.value(Words.unit(axes));
    }

    /** "50 customers", "80% of sales". */
    static String words(Axes axes, Goal goal) {
        return goal instanceof Goal.Values values
                ? Nouns.count(axes, values.dimension(), values.count())
                : Words.number(((Goal.Share) goal).percent()) + "% of " + whole(axes);
    }

    private void count(OptionalInt choice) {
        counted = choice;
        unit.setText(words(choice));
        Ui.explained(unit, unit.getText());
    }

    void focus() {
        amount.requestFocus();
        amount.selectAll();
    }

    void refresh() {
        if (cube.changed(explorer.loaded().origin())) {
            long values = explorer.loaded().origin().cube().extent().values()[0];
            count(OptionalInt.of(0));
            amount.setText(Words.number(Math.min(USEFUL_VALUES, Math.max(2, values / 2))));
        }
    }

    private void find() {
        if (amount.getText().strip().endsWith("%")) {
            count(OptionalInt.empty());
            amount.setText(amount.getText().replace("%", "").strip());
        }
        goal().ifPresentOrElse(
                        finder::find,
                        () -> explorer.messages()
                                .show(new Message(
                                        Message.Level.ERROR,
                                        Words.quoted(amount.getText()) + " is not a size. Type "
                                                + (counted.isPresent()
                                                        ? "a whole number, such as 50."
                                                        : "a share above 0 and up to 100."),
                                        List.of())));
    }

    private Optional<Goal> goal() {
        try {
            BigDecimal size = Carats.parse(amount.getText());
            if (size.signum() <= 0 || (counted.isEmpty() && size.compareTo(ALL) > 0)) {
                return Optional.empty();
            }
            return Optional.of(
                    counted.isPresent()
                            ? new Goal.Values(counted.getAsInt(), size.longValueExact())
                            : new Goal.Share(size));
        } catch (InputException | ArithmeticException noSize) {
            return Optional.empty();
        }
    }
}
