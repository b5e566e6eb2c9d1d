package diamonddicing.gui.shaping;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.Drill;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.Levels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Keeps the diamond's rows, and asks by which dimensions to look at them. It proposes a level down for each. */
final class DrillDialog {
    static final String TITLE = "Drill into the diamond";

    private DrillDialog() {}

    static boolean isPossible(Explorer explorer) {
        return explorer.pending().isEmpty()
                && explorer.results()
                        .diamond()
                        .filter(diamond -> !diamond.isEmpty())
                        .isPresent();
    }

    static void show(Explorer explorer, Desk desk, LevelFinder levels) {
        List<Integer> fields = IntStream.range(
                        0, explorer.settings().spec().dimensions().size())
                .boxed()
                .toList();
        levels.ask(
                fields, () -> explorer.results().diamond().ifPresent(diamond -> open(explorer, desk, levels, diamond)));
    }

    private static void open(Explorer explorer, Desk desk, LevelFinder levels, Diamond diamond) {
        Edits edits = Edits.of(explorer);
        List<Level> dimensions = edits.dimensions();
        GridPane grid = Ui.styled(new GridPane(), "field-grid");
        List<ComboBox<Level>> choices = new ArrayList<>();
        for (Level level : dimensions) {
            int field = choices.size();
            List<Level> down = levels.of(field).map(Levels::down).orElse(List.of());
            ComboBox<Level> choice = Ui.named(Ui.growing(new ComboBox<>()), "drill-" + field);
            choice.setConverter(Lists.shownAs(each -> Words.value(each.words())
                    + (each.equals(level) ? " (as it is)" : down.contains(each) ? " (finer)" : "")));
            Stream.of(down.stream(), Stream.of(level), edits.columns().stream().map(Level::of))
                    .flatMap(each -> each)
                    .distinct()
                    .forEach(choice.getItems()::add);
            choice.setValue(down.stream()
                    .filter(finer ->
                            choices.stream().noneMatch(other -> other.getValue().equals(finer)))
                    .findFirst()
                    .orElse(level));
            long kept = diamond.kept()
                    .present(diamond.axes().dimensionOfField(field))
                    .count();
            grid.addRow(
                    field,
                    Form.labelFor(
                            choice,
                            Words.count(kept, "value") + " of " + Words.value(FieldText.shorten(level.words()))
                                    + ", by"),
                    choice);
            GridPane.setHgrow(choice, Priority.ALWAYS);
            choices.add(choice);
        }
        CheckBox afresh = Ui.named(new CheckBox("Choose new carats to suit these dimensions"), "drill-carats");
        afresh.setSelected(true);
        Ui.explained(afresh, "Otherwise a dimension that stays keeps its carats, and a new one starts at 0");
        new Form(explorer, desk, TITLE, "Drill", "drill-form")
                .choosingCarats(afresh::isSelected)
                .show(
                        now -> Drill.into(
                                edits.settings(),
                                diamond,
                                edits.columns(),
                                choices.stream()
                                        .map(choice -> typed(choice.getValue(), edits))
                                        .toList()),
                        choices.get(0),
                        Ui.paragraph("Keep only this diamond’s rows, and look for a diamond inside them."),
                        Form.scrolling(grid),
                        afresh);
    }

    /** A dimension that stays keeps its spelling, by which its carats are found. */
    private static String typed(Level level, Edits edits) {
        int field = edits.dimensions().indexOf(level);
        return field < 0 ? level.text() : edits.spec().dimensions().get(field);
    }
}
