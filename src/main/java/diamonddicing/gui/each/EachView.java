package diamonddicing.gui.each;

import diamonddicing.cube.Dimension;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.each.EachGroup;
import diamonddicing.explore.internal.each.GroupGrid;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.reading.Attempt;
import diamonddicing.gui.reading.DimensionMenu;
import diamonddicing.gui.reading.Held;
import diamonddicing.gui.reading.LevelMenu;
import diamonddicing.gui.reading.Sheet;
import diamonddicing.gui.reading.SheetView;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.DatePart;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RuleBook;
import diamonddicing.table.internal.shape.FirstGuess;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** One diamond for each value of a column: their sizes, over a grid of who is in which. */
@Internal
public final class EachView extends SheetView {
    private static final int SUGGESTED = 8;
    private static final String INVITATION = "Find one diamond for each quarter, country or batch, at the same carats,"
            + " and see who is always in it, who comes and who goes. What are the groups?";

    private record Asked(Loaded loaded, Settings settings, Level by) {}

    private final Explorer explorer;
    private final Inspection inspection;
    private final Held<EachGroup> groups;
    private final Derived<Asked, Attempt<GroupGrid>> grid;
    private final LevelMenu by;
    private final Label sentence = Ui.named(Ui.paragraph("", "reading-sentence"), "each-sentence");
    private final DimensionMenu rows;
    private final GridPicture picture;

    private final Sheet sheet;
    private final Watch shown = new Watch();
    private final Watch table = new Watch();
    private List<Catalog.Column> others = List.of();

    public EachView(Explorer explorer, Inspection inspection) {
        super("Each", "One diamond for each quarter, country or batch");
        this.explorer = explorer;
        this.inspection = inspection;
        groups = new Held<>(explorer, EachGroup::close);
        grid = explorer.jobs().derive("Dicing each group", Derived.Urgency.VIEW, this::compute);
        by = new LevelMenu(explorer, "each-by", "Choose a column");
        picture = Ui.growing(Ui.named(new GridPicture(explorer, inspection), "each-grid"));
        rows = new DimensionMenu("each-rows", explorer::refresh);
        sentence.setPrefWidth(0);
        VBox body = Ui.styled(Ui.column(Ui.row(Ui.growing(sentence), rows), picture), "reading-body");
        sheet = new Sheet(explorer, "each", body);
    }

    private Attempt<GroupGrid> compute(Asked asked, Progress progress) {
        Loaded loaded = asked.loaded();
        return Attempt.of(() -> {
            EachGroup each = groups.get(
                    List.of(loaded, asked.by()),
                    () -> EachGroup.open(
                            loaded.dataset(),
                            asked.settings().spec(),
                            asked.by().text(),
                            progress));
            return GroupGrid.of(each, loaded.cube().start(), asked.settings().withEngine(Engine.AUTO), progress);
        });
    }

    @Override
    public boolean applies() {
        Catalog catalog = explorer.loaded().catalog();
        if (table.changed(explorer.loaded().origin())) {
            CubeSpec spec = explorer.settings().spec();
            List<Level> dimensions = RuleBook.of(spec, catalog.names()).dimensions();
            others = catalog.columns().stream()
                    .filter(column -> !dimensions.contains(Level.of(column.name()))
                            && !column.name().equalsIgnoreCase(spec.measure()))
                    .toList();
        }
        return !others.isEmpty();
    }

    @Override
    protected Parts parts() {
        return new Parts(sheet, by, picture);
    }

    @Override
    public void refresh(boolean inView) {
        Optional<Level> level = inView ? by.chosen() : Optional.empty();
        grid.want(level.map(chosen -> new Asked(explorer.loaded().origin(), explorer.settings(), chosen))
                .orElse(null));
        if (level.isPresent()) {
            sheet.show(grid, "Dicing each group…")
                    .filter(found -> shown.changed(found, rows.chosen(), inspection.selected()))
                    .ifPresent(this::show);
        } else if (inView) {
            sheet.say(INVITATION, others, this::suggestions);
        }
    }

    /** Periods first, then texts, then numbers. Ids come last, as they have too many values. */
    private List<Node> suggestions() {
        Stream<Level> periods = others.stream()
                .filter(LevelMenu::holdsDates)
                .flatMap(column -> Stream.of(DatePart.YEAR, DatePart.QUARTER, DatePart.MONTH)
                        .map(part -> Level.of(column.name(), part)));
        Stream<Level> rest = others.stream()
                .filter(column -> !LevelMenu.holdsDates(column))
                .sorted(Comparator.comparing((Catalog.Column column) -> FirstGuess.isKey(column.name()))
                        .thenComparing(Catalog.Column::content))
                .map(column -> Level.of(column.name()));
        return Stream.concat(periods, rest)
                .limit(SUGGESTED)
                .<Node>map(level -> Ui.button(Words.value(level.words()), () -> by.choose(Optional.of(level))))
                .toList();
    }

    private void show(GroupGrid found) {
        rows.offer(found.axes().dimensions().stream().map(Dimension::name).toList());
        sentence.setText(found.sentence(rows.chosen()));
        picture.show(found, rows.chosen());
    }
}
