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
import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The values that left, entered or stayed, by name and with the reason. Selecting one selects it in every pane. */
final class ChangeTable extends VBox {
    private static final int MEASURED_ROWS = 30;
    private static final double USUAL_TYPE = 13;
    private static final Map<Changes.Kind, String> TITLES =
            Map.of(Changes.Kind.LEFT, "Left", Changes.Kind.ENTERED, "Entered", Changes.Kind.STAYED, "Stayed");
    private static final List<Changes.Kind> ORDER =
            List.of(Changes.Kind.LEFT, Changes.Kind.ENTERED, Changes.Kind.STAYED);

    private final Explorer explorer;
    private final Inspection inspection;
    private final RowTable table = new RowTable("The values that changed", row -> "", () -> {});
    private final Map<Changes.Kind, ToggleButton> buttons = new EnumMap<>(Changes.Kind.class);
    private @Nullable ChangeList list;
    private Changes.Kind kind = Changes.Kind.LEFT;
    private boolean chosenByHand;
    private List<RowTable.Column> columns = List.of();

    ChangeTable(Explorer explorer, Inspection inspection) {
        this.explorer = explorer;
        this.inspection = inspection;
        HBox kinds = Ui.styled(new HBox(), "change-kinds");
        for (Changes.Kind each : ORDER) {
            String pill = List.of("left-pill", "center-pill", "right-pill").get(ORDER.indexOf(each));
            ToggleButton button = Ui.rigid(Ui.styled(Ui.named(new ToggleButton(), Option.spell(each)), pill));
            button.setOnAction(event -> {
                kind = each;
                chosenByHand = true;
                fill();
            });
            buttons.put(each, button);
            kinds.getChildren().add(button);
        }
        table.view().setPlaceholder(Ui.label("None", "muted"));
        table.view().getSelectionModel().selectedItemProperty().addListener((property, old, row) -> select(row));
        getChildren()
                .addAll(
                        Ui.row(
                                kinds,
                                Ui.spacer(),
                                Ui.iconButton(
                                        Feather.COPY,
                                        "Copy this list",
                                        () -> TableCopy.copy(
                                                explorer,
                                                columns,
                                                table.view().getItems().size()))),
                        Ui.growing(Ui.named(table.view(), "changes")));
    }

    /** It opens on the first kind that has any values, and stays on one that the user chose while that has. */
    void show(ChangeList changed) {
        list = changed;
        if (!chosenByHand || changed.count(kind) == 0) {
            kind = ORDER.stream()
                    .filter(each -> changed.count(each) > 0)
                    .findFirst()
                    .orElse(Changes.Kind.LEFT);
            chosenByHand = false;
        }
        fill();
    }

    private void fill() {
        ChangeList shown = list;
        if (shown == null) {
            return;
        }
        buttons.forEach((each, button) -> {
            button.setText(TITLES.get(each) + " " + Words.number(shown.count(each)));
            button.setSelected(each == kind);
        });
        columns = columns(shown, kind);
        table.setColumns(columns, USUAL_TYPE);
        table.view().getColumns().forEach(column -> column.setSortable(false));
        table.setRowCount(shown.count(kind));
    }

    private static List<RowTable.Column> columns(ChangeList list, Changes.Kind kind) {
        Changes changes = list.changes();
        Axes axes = changes.home(kind).axes();
        List<RowTable.Column> columns = new ArrayList<>();
        columns.add(column(list, kind, "Value", false, row -> Words.label(axes, row.slice())));
        if (changes.dimensions().size() > 1) {
            columns.add(column(
                    list,
                    kind,
                    "Dimension",
                    false,
                    row -> Words.value(row.dimension().name())));
        }
        if (kind == Changes.Kind.STAYED) {
            columns.add(column(list, kind, "Before", true, row -> {
                Axes earlier = changes.before().axes();
                int number = row.dimension().numberBefore();
                int code = earlier.dimension(number).codeOf(axes.valueOf(row.slice()));
                return total(changes.before(), earlier.firstSlice(number) + code);
            }));
        }
        columns.add(column(
                list,
                kind,
                kind == Changes.Kind.LEFT ? "Before" : "After",
                true,
                row -> total(changes.home(kind), row.slice())));
        if (kind != Changes.Kind.STAYED) {
            columns.add(column(
                    list,
                    kind,
                    kind == Changes.Kind.LEFT ? "Why it left" : "Why it was out",
                    false,
                    row -> changes.why(row.dimension(), kind, row.slice())));
        }
        return columns;
    }

    private static String total(Snapshot side, int slice) {
        return Words.amount(side.axes(), side.diamond().kept().get(slice));
    }

    /** Each dimension's largest value comes first, so the first few rows of each show how wide a column must be. */
    private static RowTable.Column column(
            ChangeList list, Changes.Kind kind, String title, boolean numeric, Function<ChangeList.Row, String> text) {
        String widest = "";
        int first = 0;
        for (Changes.InDimension dimension : list.changes().dimensions()) {
            int count = dimension.slices(kind).length;
            String longest = IntStream.range(first, first + Math.min(MEASURED_ROWS, count))
                    .mapToObj(row -> text.apply(list.row(kind, row)))
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            widest = longest.length() > widest.length() ? longest : widest;
            first += count;
        }
        return new RowTable.Column(
                title,
                numeric,
                numeric ? widest.replaceAll("\\d", "0") : widest,
                row -> text.apply(list.row(kind, row)));
    }

    private void select(@Nullable Integer index) {
        if (list == null || index == null) {
            return;
        }
        ChangeList.Row row = list.row(kind, index);
        String value = list.changes().home(kind).axes().valueOf(row.slice());
        Axes now = explorer.loaded().axes();
        int number = row.dimension().numberAfter();
        int code = number < now.dimensionCount() ? now.dimension(number).codeOf(value) : -1;
        if (code >= 0) {
            inspection.select(now.firstSlice(number) + code);
        }
    }
}
