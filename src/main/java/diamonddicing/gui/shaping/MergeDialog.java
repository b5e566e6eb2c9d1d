package diamonddicing.gui.shaping;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Merge;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;

/** Asks which value another should count as. Those spelled most like it come first. */
final class MergeDialog {
    private static final int LISTED = 200;

    private record Target(String value, String shown) {
        @Override
        public String toString() {
            return shown;
        }
    }

    private MergeDialog() {}

    static void show(Explorer explorer, Desk desk, Level level, Axes axes, int[] slices) {
        Form form = new Form(
                explorer,
                desk,
                (slices.length == 1 ? "Merge a value of " : "Merge values of ") + Words.value(level.text()),
                "Merge",
                "small-form");
        TextField search = Ui.named(new TextField(), "merge-search");
        search.setPromptText("Search, or type a new value");
        ListView<Target> targets = Ui.named(Ui.styled(new ListView<>(), "choice-list"), "merge-targets");
        targets.setAccessibleText("Value to merge into");
        targets.setPlaceholder(Ui.label("There is no other value. Type a new one.", "muted"));
        Lists.steerFrom(search, targets);
        Lists.onChoice(targets, form::confirm);
        Runnable list = () -> {
            String typed = FieldText.clean(search.getText());
            form.setReady(false);
            form.work().run("Searching", progress -> targets(axes, slices, typed), found -> {
                targets.getItems().setAll(found);
                targets.getSelectionModel().selectFirst();
                form.setReady(!found.isEmpty());
            });
        };
        search.textProperty().addListener((property, old, text) -> list.run());
        form.show(
                now -> {
                    Target chosen = targets.getSelectionModel().getSelectedItem();
                    if (chosen == null) {
                        throw new InputException("Choose the value to merge it into.");
                    }
                    return now.replacing(
                            List.of(),
                            Arrays.stream(slices)
                                    .mapToObj(axes::valueOf)
                                    .filter(from -> !from.equals(chosen.value()))
                                    .map(from -> new Merge(level, from, chosen.value()).option())
                                    .toList());
                },
                search,
                Ui.paragraph("Count " + ValueMenu.name(axes, slices) + " as"),
                search,
                Ui.growing(targets));
        list.run();
    }

    /** Several values may be merged into one of themselves. */
    private static List<Target> targets(Axes axes, int[] slices, String typed) {
        int slice = slices[0];
        TextSearch search = new TextSearch(typed);
        Set<String> pairs = letterPairs(axes.labelOf(slice));
        int[] others = axes.slices(axes.dimensionOf(slice))
                .filter(other -> (other != slice || slices.length > 1)
                        && (search.finds(axes.labelOf(other)) || search.finds(axes.valueOf(other))))
                .toArray();
        double[] likeness = Arrays.stream(others)
                .mapToDouble(other -> axes.valueOf(other).equals(typed) ? 2 : likeness(pairs, axes.labelOf(other)))
                .toArray();
        int[] order = IntStream.range(0, others.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(likeness[b], likeness[a]));
        List<Target> targets = Arrays.stream(order)
                .limit(LISTED)
                .mapToObj(at -> target(axes, others[at]))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!typed.isEmpty()
                && !typed.equals(axes.valueOf(slice))
                && targets.stream().noneMatch(target -> target.value().equals(typed))) {
            targets.add(new Target(typed, "A new value, " + Words.quoted(typed)));
        }
        return targets;
    }

    private static Target target(Axes axes, int slice) {
        String value = axes.valueOf(slice);
        return new Target(
                value,
                Words.label(axes, slice) + (axes.labelOf(slice).equals(value) ? "" : " · " + Words.value(value)));
    }

    /** Dice's coefficient on pairs of letters, from 0 to 1. */
    private static double likeness(Set<String> pairs, String other) {
        Set<String> others = letterPairs(other);
        return 2.0 * others.stream().filter(pairs::contains).count() / (pairs.size() + others.size());
    }

    private static Set<String> letterPairs(String text) {
        String letters = " " + text.toLowerCase(Locale.ROOT) + " ";
        return IntStream.range(1, letters.length())
                .mapToObj(end -> letters.substring(end - 1, end + 1))
                .collect(Collectors.toSet());
    }
}
