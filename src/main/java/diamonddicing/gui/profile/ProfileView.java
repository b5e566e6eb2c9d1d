package diamonddicing.gui.profile;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.profile.ColumnProfile;
import diamonddicing.explore.internal.profile.Profile;
import diamonddicing.explore.internal.profile.Profiler;
import diamonddicing.explore.internal.profile.TableFormat;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.reading.Attempt;
import diamonddicing.gui.reading.Held;
import diamonddicing.gui.reading.LevelMenu;
import diamonddicing.gui.reading.Sheet;
import diamonddicing.gui.reading.SheetView;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The table before and after, the largest difference in words, and a chart for each column that differs. */
@Internal
public final class ProfileView extends SheetView {
    private static final int MOST_CHARTS = 12;
    private static final int BARS_OF_ONE_COLUMN = 40;

    private record Rows(Loaded loaded, CubeSpec spec, Optional<Level> by) {}

    private record Asked(Rows rows, Diamond diamond) {}

    private final Explorer explorer;
    private final Held<Profiler> profiler;
    private final Derived<Asked, Attempt<Profile>> profile;
    private final LevelMenu by;
    private final MenuButton copy = Ui.styled(new MenuButton("", new FontIcon(Feather.COPY)), "flat", "icon-menu");
    private final Node tools;
    private final SummaryTable table = Ui.named(new SummaryTable(), "before-after");
    private final Label sentence = Ui.named(Ui.paragraph("", "reading-sentence"), "profile-sentence");
    private final ChartColumns charts = new ChartColumns();
    private final Label omissions = Ui.paragraph("", "muted", "fine");
    private final VBox page = Ui.styled(new VBox(table, sentence, charts, omissions), "profile-page");
    private final Sheet sheet;
    private final Watch shown = new Watch();

    public ProfileView(Explorer explorer) {
        super("Profile", "What kind of rows are kept, and what kind dropped?");
        this.explorer = explorer;
        profiler = new Held<>(explorer, Profiler::close);
        profile = explorer.jobs().derive("Profiling", Derived.Urgency.VIEW, this::compute);
        by = new LevelMenu(explorer, "profile-by", "All columns");
        Ui.described(Ui.named(copy, "copy-profile"), "Copy the table before and after");
        for (TableFormat format : TableFormat.values()) {
            copy.getItems().add(Ui.item("Copy the table as " + format.title(), () -> copy(format)));
        }
        tools = Ui.styled(Ui.row(by, copy), "tight");
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        sheet = new Sheet(explorer, "profile", scroll);
    }

    private Attempt<Profile> compute(Asked asked, Progress progress) {
        Rows rows = asked.rows();
        return Attempt.of(() -> profiler.get(
                        rows,
                        () -> Profiler.open(
                                rows.loaded().dataset(), rows.spec(), rows.by().map(Level::text), progress))
                .profile(asked.diamond(), progress));
    }

    @Override
    protected Parts parts() {
        return new Parts(sheet, tools, page);
    }

    @Override
    public void refresh(boolean inView) {
        if (!inView) {
            profile.want(null);
            return;
        }
        Rows rows =
                new Rows(explorer.loaded().origin(), explorer.settings().spec().effective(), by.chosen());
        profile.want(explorer.results()
                .diamond()
                .map(diamond -> new Asked(rows, diamond))
                .orElse(null));
        sheet.show(profile, "Reading the other columns…")
                .filter(answer -> shown.changed(answer))
                .ifPresent(answer -> show(answer, rows.by().isPresent()));
        copy.setDisable(profile.current().flatMap(Attempt::answer).isEmpty());
    }

    private void show(Profile answer, boolean alone) {
        table.show(answer.table());
        sentence.setText(answer.sentence());
        List<ColumnProfile> columns = answer.columns();
        charts.show(
                explorer,
                columns.subList(0, Math.min(MOST_CHARTS, columns.size())),
                alone ? BARS_OF_ONE_COLUMN : ColumnProfile.USUAL_BARS);
        Optional<String> rest = Optional.of(columns.size() - MOST_CHARTS)
                .filter(count -> count > 0)
                .map(count -> "The menu above has " + Words.count(count, "more column") + ", with less difference.");
        omissions.setText(
                Stream.concat(rest.stream(), answer.omissions().stream()).collect(Collectors.joining(" ")));
    }

    private void copy(TableFormat format) {
        profile.current().flatMap(Attempt::answer).ifPresent(answer -> {
            Ui.copyToClipboard(answer.table().as(format));
            explorer.messages().confirm("Copied the table as " + format.title());
        });
    }
}
