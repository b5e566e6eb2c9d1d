package diamonddicing.gui.compare;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.compare.Changes;
import diamonddicing.explore.internal.compare.Snapshot;
import diamonddicing.gui.kit.RowTable;
import diamonddicing.gui.kit.TableCopy;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.reading.DimensionMenu;
import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One dimension's values that left, entered or stayed, with the reason. Selecting one selects it in every pane. */
final class ChangeTable extends VBox {
    private static final int MEASURED_ROWS = 30;
    private static final double USUAL_TYPE = 13;
    private static final List<Changes.Kind> KINDS =
            List.of(Changes.Kind.LEFT, Changes.Kind.ENTERED, Changes.Kind.STAYED);
    private static final List<String> PILLS = List.of("left-pill", "center-pill", "right-pill");

    private final Explorer explorer;
    private final Inspection inspection;
    private final RowTable table = new RowTable("The values that changed", row -> "", () -> {});
    private final List<ToggleButton> buttons = new ArrayList<>();
    private final DimensionMenu dimension = new DimensionMenu("change-dimension", this::fill);
    private @Nullable ChangeList list;
    private Changes.@Nullable Kind wanted;
    private Changes.Kind kind = Changes.Kind.LEFT;
    private List<RowTable.Column> columns = List.of();

    ChangeTable(Explorer explorer, Inspection inspection) {
        this.explorer = explorer;
        this.inspection = inspection;
        for (Changes.Kind each : KINDS) {
            ToggleButton button = Ui.named(new ToggleButton(), Option.spell(each));
            button.setOnAction(event -> {
                wanted = each;
                fill();
            });
            buttons.add(Ui.rigid(Ui.styled(button, PILLS.get(buttons.size()))));
        }
        HBox kinds = Ui.styled(new HBox(buttons.toArray(ToggleButton[]::new)), "change-kinds");
        Button copy = Ui.iconButton(
                Feather.COPY,
                "Copy this list",
                () -> TableCopy.copy(explorer, columns, table.view().getItems().size()));
        table.view().setPlaceholder(Ui.label("None", "muted"));
        table.view().getSelectionModel().selectedItemProperty().addListener((property, old, row) -> select(row));
        getChildren()
                .addAll(Ui.row(kinds, dimension, Ui.spacer(), copy), Ui.growing(Ui.named(table.view(), "changes")));
    }

    void show(ChangeList changed) {
        list = changed;
        dimension.offer(changed.changes().dimensions().stream()
                .map(Changes.InDimension::name)
                .toList());
        setVisible(!changed.changes().dimensions().isEmpty());
        fill();
    }

    /** Until the user chooses a kind, it shows the first that has any values. */
    private void fill() {
        ChangeList shown = list;
        if (shown == null || !isVisible()) {
            return;
        }
        int at = dimension.chosen();
        kind = wanted != null
                ? wanted
                : KINDS.stream()
                        .filter(each -> shown.slices(at, each).length > 0)
                        .findFirst()
                        .orElse(Changes.Kind.LEFT);
        for (Changes.Kind each : KINDS) {
            ToggleButton button = buttons.get(KINDS.indexOf(each));
            button.setText(Words.number(shown.slices(at, each).length) + " " + Option.spell(each));
            button.setSelected(each == kind);
        }
        int[] slices = shown.slices(at, kind);
        columns = columns(shown.changes(), shown.changes().dimensions().get(at), kind, slices);
        table.setColumns(columns, USUAL_TYPE);
        table.view().getColumns().forEach(column -> column.setSortable(false));
        table.setRowCount(slices.length);
    }

    private static List<RowTable.Column> columns(
            Changes changes, Changes.InDimension dimension, Changes.Kind kind, int[] slices) {
        Axes axes = changes.home(kind).axes();
        RowTable.Column name = column(Words.value(dimension.name()), false, slices, slice -> Words.label(axes, slice));
        RowTable.Column total = column(
                kind == Changes.Kind.LEFT ? "Before" : "After",
                true,
                slices,
                slice -> total(changes.home(kind), slice));
        if (kind != Changes.Kind.STAYED) {
            String title = kind == Changes.Kind.LEFT ? "Why it left" : "Why it was out before";
            return List.of(name, total, column(title, false, slices, slice -> changes.why(dimension, kind, slice)));
        }
        Axes earlier = changes.before().axes();
        int number = dimension.numberBefore();
        IntFunction<String> before = slice -> total(
                changes.before(),
                earlier.firstSlice(number) + earlier.dimension(number).codeOf(axes.valueOf(slice)));
        return List.of(name, column("Before", true, slices, before), total);
    }

    private static String total(Snapshot side, int slice) {
        return Words.amount(side.axes(), side.diamond().kept().get(slice));
    }

    /** The largest values come first, so the first few show how wide a column must be. */
    private static RowTable.Column column(String title, boolean numeric, int[] slices, IntFunction<String> ofSlice) {
        String widest = Arrays.stream(slices)
                .limit(MEASURED_ROWS)
                .mapToObj(ofSlice)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return new RowTable.Column(title, numeric, widest.replaceAll("\\d", "0"), row -> ofSlice.apply(slices[row]));
    }

    private void select(@Nullable Integer row) {
        if (list == null || row == null) {
            return;
        }
        String value = list.changes().home(kind).axes().valueOf(list.slices(dimension.chosen(), kind)[row]);
        Axes now = explorer.loaded().axes();
        int number = list.changes().dimensions().get(dimension.chosen()).numberAfter();
        int code = number < now.dimensionCount() ? now.dimension(number).codeOf(value) : -1;
        if (code >= 0) {
            inspection.select(now.firstSlice(number) + code);
        }
    }
}
