package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Extent;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.gui.kit.RowTable;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.model.Loaded;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** The columns of one dimension's values: which it has, how wide they are, and which give way in a narrow pane. */
final class ValueColumns {
    /** Stands before a total that falls short. */
    static final String FAILED = "▼ ";

    private static final String NARROWEST_VALUE = "nnnnnn";
    private static final int WIDEST_VALUE_CHARS = 34;
    private static final int WIDEST_TITLE_CHARS = 20;
    private static final int SAMPLED_VALUES = 2000;

    /** The column is made wide enough for this share of the names, so that a few long ones do not push the numbers out. */
    private static final double MOST_NAMES = 0.95;

    private static final double SCROLL_BAR = 12;
    private static final List<Field.Kind> FIRST_TO_GO = List.of(Field.Kind.SURVIVES, Field.Kind.START);

    private final Loaded loaded;
    private final int dimension;
    private final boolean several;
    private final List<Field> fields = new ArrayList<>();

    /** Several conditions get a column each, in the place of the totals at the start. */
    ValueColumns(Loaded loaded, int dimension, List<Integer> conditions) {
        this.loaded = loaded;
        this.dimension = dimension;
        several = conditions.size() > 1;
        int first = conditions.get(0);
        fields.add(new Field(Field.Kind.VALUE, first));
        if (!several) {
            fields.add(new Field(Field.Kind.START, first));
        }
        conditions.forEach(c -> fields.add(new Field(Field.Kind.NOW, c)));
        if (loaded.isLocal()) {
            fields.add(new Field(Field.Kind.SURVIVES, first));
        }
        fields.add(new Field(Field.Kind.STATUS, first));
    }

    Field field(int column) {
        return fields.get(column);
    }

    List<RowTable.Column> toShow(BiFunction<Field, AmountFormat, IntFunction<String>> text) {
        return fields.stream()
                .map(field -> new RowTable.Column(
                        heading(field), field.isNumber(), widest(field), text.apply(field, format(field))))
                .toList();
    }

    /** With every digit, and with a value and its name apart. */
    List<RowTable.Column> toCopy(ValueFacts facts, int[] slices) {
        List<RowTable.Column> columns = new ArrayList<>();
        fields.forEach(field -> columns.add(
                new RowTable.Column(title(field), field.isNumber(), "", row -> facts.exactText(field, slices[row]))));
        if (facts.axes().hasLabels(facts.dimension())) {
            columns.add(
                    1,
                    new RowTable.Column(
                            "Name", false, "", row -> Words.value(facts.axes().labelOf(slices[row]))));
        }
        return columns;
    }

    private String title(Field field) {
        return switch (field.kind()) {
            case VALUE -> "Value";
            case START -> "At start";
            case NOW -> several ? totalled(field) : "Now";
            case SURVIVES -> "Survives up to";
            case STATUS -> "Status";
        };
    }

    /** A number's title takes two lines if it is wider than the numbers would be. */
    private String heading(Field field) {
        String title = title(field);
        if (field.kind() == Field.Kind.START) {
            return title;
        }
        return Arrays.stream(title.split(" |(?<=[*+])", 2))
                .map(line -> shortened(line, WIDEST_TITLE_CHARS))
                .collect(Collectors.joining("\n"));
    }

    private static String shortened(String text, int chars) {
        return text.codePointCount(0, text.length()) <= chars
                ? text
                : text.substring(0, text.offsetByCodePoints(0, chars - 1)) + "…";
    }

    private String totalled(Field field) {
        return Words.value(Needs.title(loaded.axes(), field.condition()));
    }

    /** What a column's heading says when it is pointed at. */
    String help(Field field) {
        return switch (field.kind()) {
            case VALUE -> "";
            case START -> "At start: its " + totalled(field) + " in the whole table, before anything is dropped.";
            case NOW ->
                "Its " + totalled(field) + " with the values that are left. For a dropped value, what it would have"
                        + " inside the diamond." + (several ? " " + FAILED + "marks a total that falls short." : "");
            case SURVIVES ->
                Term.SURVIVES_UP_TO.meaning() + (several ? " This is the slider for " + totalled(field) + "." : "");
            case STATUS ->
                "Whether it is kept, and if not, which step dropped it. " + Term.STEP.title() + ": "
                        + Term.STEP.meaning();
        };
    }

    private AmountFormat format(Field field) {
        return AmountFormat.of(loaded.axes().yardstick(field.condition()).scale(), furthest(field));
    }

    private long furthest(Field field) {
        Extent extent = loaded.cube().extent();
        return LongStream.of(extent.smallest()[field.condition()], extent.largest()[field.condition()])
                .filter(units -> units != Totals.ABSENT)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private String widest(Field field) {
        return switch (field.kind()) {
            case VALUE -> longName();
            case STATUS -> "dropped, step 10";
            case START, NOW, SURVIVES -> {
                boolean negative = loaded.sliderScale(field.condition()).min() < 0;
                BigDecimal largest =
                        loaded.axes().yardstick(field.condition()).scale().toDecimal(furthest(field));
                yield (several && field.kind() == Field.Kind.NOW ? FAILED : "")
                        + (negative ? "-" : "")
                        + format(field).widest(largest);
            }
        };
    }

    private String longName() {
        Axes axes = loaded.axes();
        Stream<String> names = loaded.isLocal()
                ? axes.slices(dimension)
                        .limit(SAMPLED_VALUES)
                        .mapToObj(slice ->
                                axes.labelOf(slice) + (axes.hasLabels(dimension) ? " · " + axes.valueOf(slice) : ""))
                : Stream.of(NARROWEST_VALUE.repeat(3));
        List<String> byLength = Stream.concat(Stream.of(NARROWEST_VALUE), names)
                .map(name -> shortened(Words.value(name), WIDEST_VALUE_CHARS) + " ")
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        return byLength.get((int) (byLength.size() * MOST_NAMES));
    }

    /** Spare room goes to the names. Before a name is cut, the lesser numbers go, and so does the step in the status. */
    void fit(TableView<Integer> table) {
        List<TableColumn<Integer, ?>> shown = table.getColumns();
        if (shown.size() != fields.size() || table.getWidth() == 0) {
            return;
        }
        TableColumn<Integer, ?> status = shown.get(shown.size() - 1);
        double spare = table.getWidth()
                - SCROLL_BAR
                - shown.get(0).getPrefWidth()
                - shown.stream().skip(1).mapToDouble(TableColumn::getMinWidth).sum();
        for (Field.Kind kind : FIRST_TO_GO) {
            for (int at = 0; at < fields.size(); at++) {
                if (fields.get(at).kind() == kind) {
                    shown.get(at).setVisible(spare >= 0);
                    spare += spare >= 0 ? 0 : shown.get(at).getMinWidth();
                }
            }
        }
        shown.subList(1, shown.size()).forEach(column -> column.setMaxWidth(column.getPrefWidth()));
        if (spare < status.getPrefWidth() - status.getMinWidth()) {
            status.setMaxWidth(status.getMinWidth());
        }
        // A table shares out its width when that changes, but not when a column's limits do.
        table.getColumnResizePolicy().call(new TableView.ResizeFeatures<>(table, null, 0.0));
        table.resizeColumn(shown.get(0), status.getWidth() - status.getMaxWidth());
    }
}
