package diamonddicing.gui.exporting;

import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.export.Contents;
import diamonddicing.export.internal.Choices;
import diamonddicing.export.internal.Export;
import diamonddicing.export.internal.Graph;
import diamonddicing.export.internal.Style;
import diamonddicing.export.report.Report;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.sql.internal.algorithm.FetchedCells;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import org.jspecify.annotations.Nullable;

/** The menu items that export rows, values or a graph, and the format that they share. */
public final class TableExports {
    private enum Format {
        CSV("CSV, for spreadsheets", ".csv", Style.SPREADSHEET),
        WORKBOOK("Excel workbook", ".xlsx", Style.SPREADSHEET),
        VERBATIM("CSV, verbatim, for programs", ".csv", Style.VERBATIM),
        SOURCE("Text like the source file", ".txt", Style.SOURCE);

        private final String title;
        private final String extension;
        private final Style style;

        Format(String title, String extension, Style style) {
            this.title = title;
            this.extension = extension;
            this.style = style;
        }
    }

    private static final Pattern EXTENSION =
            Pattern.compile(".*?(\\.\\w{1,7})(\\.gz|\\.zip)?", Pattern.CASE_INSENSITIVE);

    private final Explorer explorer;
    private final Desk desk;
    private final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.CSV);
    private final BooleanProperty renumbering = new SimpleBooleanProperty();
    private final BooleanProperty widening = new SimpleBooleanProperty();
    private final BooleanProperty noGraph = new SimpleBooleanProperty();

    /** The table that the rows' changes were chosen for. */
    private @Nullable Source table;

    public TableExports(Explorer explorer, Desk desk) {
        this.explorer = explorer;
        this.desk = desk;
        explorer.onChange(this::refresh);
    }

    private void refresh() {
        noGraph.set(!Graph.fits(explorer.settings().spec()));
        if (!explorer.settings().source().equals(table)) {
            table = explorer.settings().source();
            renumbering.set(false);
            widening.set(false);
        }
    }

    /** New items each time, since an item can be in one menu only. */
    public List<MenuItem> items() {
        List<MenuItem> items = new ArrayList<>();
        for (Contents contents : Contents.values()) {
            items.add(Ui.item(contents.title() + "…", () -> export(contents)));
        }
        Menu graph = new Menu("Graph");
        graph.getItems().add(Ui.item("GraphML…", () -> exportGraph("GraphML", ".graphml")));
        graph.getItems().add(Ui.item("GEXF, for Gephi…", () -> exportGraph("GEXF", ".gexf")));
        graph.disableProperty().bind(noGraph);
        Menu formats = new Menu("Format of rows and values");
        ToggleGroup group = new ToggleGroup();
        for (Format each : Format.values()) {
            RadioMenuItem item = new RadioMenuItem(each.title);
            item.setToggleGroup(group);
            item.setSelected(format.get() == each);
            item.setOnAction(event -> format.set(each));
            format.addListener((property, old, now) -> item.setSelected(now == each));
            formats.getItems().add(item);
        }
        CheckMenuItem renumber = new CheckMenuItem("Number the retained rows’ values from 0, with a map");
        renumber.selectedProperty().bindBidirectional(renumbering);
        CheckMenuItem widen = new CheckMenuItem("Add lookup and formula columns to rows");
        widen.selectedProperty().bindBidirectional(widening);
        formats.getItems().addAll(new SeparatorMenuItem(), widen, renumber);
        items.addAll(List.of(formats, graph));
        return items;
    }

    /** Asks where to save the HTML report, with the search for κ if there has been one. */
    @Internal
    public void saveReport(Optional<KappaTrail> search) {
        Function<Progress, Export> onShow = onShow(wholeCube());
        desk.save(
                explorer,
                "HTML report",
                "-report.html",
                (file, progress) ->
                        Report.of(onShow.apply(progress), search, progress).write(file),
                file -> {});
    }

    private void exportGraph(String title, String extension) {
        Function<Progress, Export> onShow = onShow(wholeCube());
        desk.save(
                explorer,
                title,
                "-diamond" + extension,
                (file, progress) -> onShow.apply(progress).write(file, progress),
                file -> {});
    }

    /** A diamond that was fetched from a database has too few cells to tell core numbers or the cascade. */
    private Loaded wholeCube() {
        Loaded loaded = explorer.loaded();
        return loaded.cube().floor(0) == FetchedCells.NO_FLOOR ? loaded : loaded.origin();
    }

    /** The diamond that is on show now, which background work dices if it is not known yet. */
    private Function<Progress, Export> onShow(Loaded loaded) {
        Settings settings = explorer.settings();
        Optional<Diamond> known = explorer.results().diamond().filter(diamond -> loaded.equals(explorer.loaded()));
        return progress -> Export.of(
                settings,
                loaded.dataset(),
                loaded.cube(),
                known.orElseGet(() -> loaded.cube().dice(settings, progress)));
    }

    private void export(Contents contents) {
        Loaded loaded = explorer.loaded();
        Source source = explorer.settings().source();
        Function<Progress, Export> onShow = onShow(loaded);
        // Only rows have a form in the source.
        Format chosen = format.get() == Format.SOURCE && !contents.isRows() ? Format.VERBATIM : format.get();
        Choices choices = new Choices(
                contents,
                chosen.style,
                renumbering.get() && contents == Contents.RETAINED,
                widening.get() && contents.isRows());
        desk.save(
                explorer,
                chosen.title,
                "-" + Option.spell(contents) + extension(chosen, source),
                (file, progress) -> {
                    // The rows may be read only now, if the cube came from the cache.
                    if (contents.isRows() && loaded.sourceHasChanged()) {
                        throw new InputException(
                                source.title() + " has changed or moved since it was read. Reload it, then export.");
                    }
                    onShow.apply(progress).with(choices).write(file, progress);
                },
                file -> {
                    if (choices.renumbered()) {
                        explorer.messages()
                                .confirm("Saved " + file.getFileName() + " and "
                                        + Export.mapOf(file).getFileName());
                    }
                });
    }

    private static String extension(Format format, Source source) {
        Matcher own = EXTENSION.matcher(source.title());
        return format == Format.SOURCE && own.matches() && !own.group(1).matches("(?i)\\.(gz|zip)")
                ? own.group(1)
                : format.extension;
    }
}
