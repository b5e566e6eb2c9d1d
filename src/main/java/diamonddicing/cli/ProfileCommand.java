package diamonddicing.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.profile.Bar;
import diamonddicing.explore.internal.profile.BeforeAfter;
import diamonddicing.explore.internal.profile.ColumnProfile;
import diamonddicing.explore.internal.profile.Profile;
import diamonddicing.explore.internal.profile.Profiler;
import diamonddicing.explore.internal.profile.TableFormat;
import diamonddicing.library.Question;
import diamonddicing.table.internal.groups.GroupedRows;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "profile",
        description = "Sets the rows in the diamond against the dropped rows, by the other columns.",
        footer = "%nExample: diamond profile orders.csv --dims customer,product --carats 10 --by country")
final class ProfileCommand extends CaratsCommand {
    private static final int CHARTED_COLUMNS = 5;
    private static final int LISTED_GROUPS = 200;

    @CommandLine.Option(
            names = "--by",
            paramLabel = "COLUMN",
            description = "A column or level, such as Date:year or age:10, with at most 100,000 values. By default"
                    + " all columns are ranked, up to 200.")
    private @Nullable String by;

    @CommandLine.Option(
            names = "--print",
            paramLabel = "text|markdown|latex",
            description = "How to print the tables, for pasting.")
    private TableFormat format = TableFormat.TEXT;

    @Override
    Question widen(Question question) {
        return question.alsoReading(by == null ? List.of() : List.of(by));
    }

    @Override
    void answer(Run run) {
        Diamond diamond = run.terminal().timed("Diced", () -> run.cube().dice(run.settings(), run.terminal()));
        Profile profile = run.terminal()
                .timed(
                        "Profiled",
                        () -> Profiler.profile(
                                run.diamonds().dataset(),
                                run.settings().spec(),
                                Optional.ofNullable(by),
                                diamond,
                                run.terminal()));
        run.json()
                .ifPresentOrElse(json -> json.print(fields -> write(fields, profile)), () -> print(profile, run.out()));
    }

    private void write(JsonGenerator json, Profile profile) throws IOException {
        BeforeAfter table = profile.table();
        writeSide(json, "before", table, false);
        writeSide(json, "after", table, true);
        json.writeStringField("sentence", profile.sentence());
        if (by != null) {
            writeColumn(json, profile, profile.columns().get(0));
            return;
        }
        JsonPrinter.writeObjects(
                json, "columns", profile.columns(), column -> fields -> writeColumn(fields, profile, column));
        JsonPrinter.writeObjects(json, "notRanked", profile.omitted(), column -> fields -> {
            fields.writeStringField("column", column.column());
            fields.writeStringField("why", column.why().words());
        });
    }

    private static void writeSide(JsonGenerator json, String name, BeforeAfter table, boolean after)
            throws IOException {
        Axes axes = table.diamond().axes();
        Totals totals = after ? table.diamond().kept() : table.diamond().start();
        json.writeObjectFieldStart(name);
        JsonPrinter.writeObjects(
                json,
                "dimensions",
                IntStream.range(0, axes.dimensionCount()).boxed().toList(),
                d -> fields -> {
                    fields.writeStringField("name", axes.dimension(d).name());
                    fields.writeNumberField("values", BeforeAfter.values(table.diamond(), d, after));
                });
        json.writeNumberField("cells", totals.cells());
        json.writeNumberField(
                "rows", after ? table.rows().keptRows() : table.rows().rows());
        json.writeNumberField("total", axes.scale().toDecimal(totals.total()));
        json.writeNumberField("density", BeforeAfter.density(table.diamond(), after));
        json.writeEndObject();
    }

    private static void writeColumn(JsonGenerator json, Profile profile, ColumnProfile column) throws IOException {
        json.writeStringField("column", column.level().text());
        json.writeNumberField("difference", Math.round(1e4 * column.contrast().beyondChance()) / 1e4);
        JsonPrinter.writeObjects(json, "groups", column.groups(), group -> fields -> {
            fields.writeStringField("value", group.value());
            fields.writeNumberField("rows", group.rows());
            fields.writeNumberField("keptRows", group.keptRows());
            if (hasMeasure(profile)) {
                fields.writeNumberField("total", profile.scale().toDecimal(group.total()));
                fields.writeNumberField("keptTotal", profile.scale().toDecimal(group.keptTotal()));
            }
        });
    }

    private static boolean hasMeasure(Profile profile) {
        return profile.table().diamond().axes().aggregator().needsMeasure();
    }

    private void print(Profile profile, PrintWriter out) {
        profile.table().as(format).lines().forEach(out::println);
        out.println();
        out.println(format.escaped(profile.sentence()));
        List<ColumnProfile> columns = profile.columns();
        for (ColumnProfile column : columns.subList(0, Math.min(CHARTED_COLUMNS, columns.size()))) {
            out.println();
            (by == null ? shares(column) : groups(profile, column)).lines().forEach(out::println);
        }
        List<String> notes = new ArrayList<>();
        if (by != null && columns.get(0).groups().size() > LISTED_GROUPS) {
            notes.add("These are the first " + LISTED_GROUPS + " of "
                    + Words.count(columns.get(0).groups().size(), "group") + ". --json lists them all.");
        }
        if (columns.size() > CHARTED_COLUMNS) {
            List<String> rest = columns.stream()
                    .skip(CHARTED_COLUMNS)
                    .map(column -> Words.value(column.level().text()))
                    .toList();
            notes.add("Differing less: " + Words.list(rest, rest.size()) + ".");
        }
        profile.omissions().ifPresent(notes::add);
        notes.forEach(note -> out.println(System.lineSeparator() + format.escaped(note)));
    }

    private String shares(ColumnProfile column) {
        List<List<String>> rows = new ArrayList<>();
        for (Bar bar : column.bars(ColumnProfile.USUAL_BARS)) {
            rows.add(List.of(
                    bar.label(),
                    ColumnProfile.percent(column.keptShare(bar)),
                    ColumnProfile.percent(column.droppedShare(bar))));
        }
        String title =
                Words.value(column.level().words()) + " (" + column.contrast().words() + ")";
        return format.write(List.of(title, "Of kept rows", "Of dropped rows"), rows);
    }

    private String groups(Profile profile, ColumnProfile column) {
        List<String> header = new ArrayList<>(List.of(Words.value(column.level().text()), "Rows", "Kept rows", "Kept"));
        if (hasMeasure(profile)) {
            header.addAll(List.of("Total", "Kept total"));
        }
        List<List<String>> rows = new ArrayList<>();
        for (GroupedRows.Group group :
                column.groups().stream().limit(LISTED_GROUPS).toList()) {
            rows.add(List.of(
                            Words.value(group.value()),
                            Words.number(group.rows()),
                            Words.number(group.keptRows()),
                            Words.percent(group.keptRows(), group.rows()),
                            Words.number(profile.scale().toDecimal(group.total())),
                            Words.number(profile.scale().toDecimal(group.keptTotal())))
                    .subList(0, header.size()));
        }
        return format.write(header, rows);
    }
}
