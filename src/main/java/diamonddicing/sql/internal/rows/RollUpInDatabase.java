package diamonddicing.sql.internal.rows;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Axes;
import diamonddicing.sql.internal.algorithm.CellTables;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.algorithm.TotalsSql;
import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.sql.internal.session.Streaming;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.Table;
import diamonddicing.table.TableBuilder;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.advice.NetworkHint;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A user's table rolled up into a scratch table of cells, by the rules that a file's rows meet. What cannot be done the
 * same way there is refused.
 */
public final class RollUpInDatabase {
    private final Choice choice;
    private final Yardsticks yardsticks;
    private final CellSql queries;
    private final Stage start;
    private final Axes axes;
    private final LoadReport report;

    private RollUpInDatabase(StatementRun run, Choice choice) {
        this.choice = choice;
        Faults faults = new Faults();
        Findings findings = new Findings();
        findings.decide("The rows were rolled up in the database.");
        Filters filters = new Filters(run, choice, faults, findings);
        Measures measures = new Measures(run, choice, filters, faults);
        run.announce("Rolling up " + choice.source().label());
        queries = new CellSql(run, choice, filters, measures, faults);
        String groups = run.create("groups", queries.groups());
        queries.respell(run, groups);
        faults.count(run, queries.judged(groups));
        faults.refuse(choice.spec().rules());
        yardsticks = new Yardsticks(choice, measures, queries);
        CellTables tables = yardsticks.create(run, groups);
        if (queries.mayCountDouble()) {
            long[] links = run.numbers(queries.mirroredLinks(groups, tables.cells()));
            NetworkHint.bothWays(links[0], links[1], findings);
        }
        run.drop(groups);
        axes = yardsticks.withWholes(run, tables);
        run.announce("Adding up each dimension");
        start = TotalsSql.of(run, axes, tables);
        if (queries.nets()) {
            long used = run.numbers("SELECT SUM(n) FROM " + cells())[0];
            faults.leaveOut(LoadReport.Reason.NEGATIVE_CELL, faults.rows(Faults.NONE) - used);
        }
        filters.describe(faults, findings);
        choice.outline().describe(findings);
        choice.describe(findings);
        measures.all().forEach(measure -> measure.describe(findings));
        run.announce("Checking the values");
        new ValueWarnings(run, choice, axes, start).warn(faults.rows(Faults.NONE), findings);
        faults.warnOfHeavyLosses(findings);
        report = new LoadReport(
                faults.rows(Faults.NONE),
                faults.leftOut(),
                findings.decisions().stream().distinct().toList(),
                Stream.concat(findings.warnings().stream(), otherTotals(run, choice).stream())
                        .distinct()
                        .map(RollUpInDatabase::withWorkingFixes)
                        .toList(),
                findings.removedByFilter());
    }

    public static RollUpInDatabase of(StatementRun run, SourceTable source, CubeSpec spec) {
        for (Option rule : spec.rules().options()) {
            if (!Choice.worksOnGroups(rule)) {
                throw Streaming.needed("The option “" + rule.name() + "” cannot be applied in the database.");
            }
        }
        Choice choice = Choice.of(source, spec, Progress.NONE);
        refuseUnsupported(choice, run.dialect());
        return new RollUpInDatabase(run, choice);
    }

    private static void refuseUnsupported(Choice choice, SqlDialect dialect) {
        for (Level level : choice.outline().dimensions()) {
            if (!level.isPlain()) {
                throw Streaming.needed((level.part().isPresent() ? "Dates cannot be rolled up" : "Bands cannot be made")
                        + " in the database, as “" + level.text() + "” asks.");
            }
        }
        for (SourceColumn column : choice.columns()) {
            if (column.kind() == ColumnKind.ZONED && dialect.isGeneric()) {
                throw Streaming.needed(
                        "“" + column.name() + "” has time zones, which the generic dialect cannot turn into UTC.");
            }
        }
    }

    private static List<Notice> otherTotals(StatementRun run, Choice choice) {
        if (!OtherTotals.arePossible(choice)) {
            return List.of();
        }
        SourceTable source = choice.source();
        try (TableBuilder builder = new TableBuilder(source.names())) {
            long line = 1;
            for (List<String> row : run.firstRows(source.sample(run.dialect()), source.sampleRows())) {
                builder.addRow(
                        line++,
                        row.stream()
                                .map(field -> Objects.requireNonNullElse(field, ""))
                                .toList());
            }
            try (Table sample = builder.build()) {
                return OtherTotals.in(sample, choice, Progress.NONE);
            }
        }
    }

    /** A fix that the database cannot apply also brings the cube to this computer. */
    private static Notice withWorkingFixes(Notice warning) {
        return new Notice(
                warning.message(),
                warning.fixes().stream()
                        .map(fix -> fix.options().stream().allMatch(Choice::worksOnGroups)
                                ? fix
                                : new Notice.Fix(
                                        "Stream, and "
                                                + fix.label().substring(0, 1).toLowerCase(Locale.ROOT)
                                                + fix.label().substring(1),
                                        Stream.concat(Stream.of(Streaming.OPTION), fix.options().stream())
                                                .toList()))
                        .toList());
    }

    /** Whether the user's table still rolls up into just these cells. It costs another roll-up. */
    public boolean isCurrent(StatementRun run) {
        run.announce("Checking that " + choice.source().label() + " has not changed");
        CellTables now = yardsticks.create(run, run.create("groups", queries.groups()));
        String ofFacts = Stage.columns(axes.fieldCount()) + ", w";
        return haveSameRows(run, CellTables.columns(axes), cells(), now.cells())
                && start.tables().facts().entrySet().stream()
                        .allMatch(facts -> haveSameRows(
                                run,
                                ofFacts,
                                facts.getValue(),
                                requireNonNull(now.facts().get(facts.getKey()))));
    }

    private static boolean haveSameRows(StatementRun run, String columns, String one, String other) {
        Sql unpaired = Sql.format(
                "SELECT COUNT(*) FROM (SELECT {0} FROM (SELECT {0} FROM {1} UNION ALL SELECT {0} FROM {2}) u GROUP BY {0} HAVING COUNT(*) <> 2) d",
                columns, one, other);
        return run.numbers(unpaired)[0] == 0;
    }

    /** The scratch table. An undirected network's has each link once, with the lesser end first. */
    public String cells() {
        return start.cells();
    }

    /** The whole cube, with its totals. */
    public Stage start() {
        return start;
    }

    /** The dimensions' names and the yardsticks, with no values. */
    public Axes axes() {
        return axes;
    }

    public LoadReport report() {
        return report;
    }

    /**
     * All the source's own columns, for its rows that are in the cube and have certain values. It may read
     * {@link #cells}.
     *
     * @param valuesByField for each field of a cell, a query for the values to keep, as the cells spell them
     */
    public Sql retainedRows(List<String> valuesByField) {
        return queries.retainedRows(cells(), valuesByField);
    }
}
