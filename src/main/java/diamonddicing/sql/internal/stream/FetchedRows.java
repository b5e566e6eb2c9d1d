package diamonddicing.sql.internal.stream;

import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.rows.Choice;
import diamonddicing.sql.internal.rows.SourceColumn;
import diamonddicing.sql.internal.rows.SourceTable;
import diamonddicing.sql.internal.session.Session;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.table.internal.store.ColumnPlan;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Some columns of a database's table, as a table on this computer. The others keep their places and are blank, so names
 * and positions mean what they do in the source.
 */
record FetchedRows(SourceTable source, List<SourceColumn> columns, Optional<Grouping> grouping, Table table)
        implements AutoCloseable {

    /** The first rows, with every column. */
    static FetchedRows sample(Session session, SourceTable source, Progress progress) {
        try (TableWriter writer = writer(source)) {
            ResultRows.read(
                    session,
                    source.sample(session.dialect()),
                    source.sampleRows(),
                    targets(source.columns(), session.dialect()),
                    writer,
                    progress.renamed("Reading " + source.label()));
            return new FetchedRows(source, source.columns(), Optional.empty(), new Table(writer.build()));
        }
    }

    /** Every row. {@code dimensions} are those of the columns whose distinct values will be listed. */
    static FetchedRows rows(
            Session session,
            SourceTable source,
            List<SourceColumn> columns,
            List<SourceColumn> dimensions,
            Progress progress) {
        SqlDialect dialect = session.dialect();
        Progress reading = progress.renamed("Reading " + source.label());
        if (dialect == SqlDialect.DUCKDB) {
            try (TableWriter writer = writer(source, dimensions)) {
                if (DuckDbChunks.read(session, source, columns, writer, reading)) {
                    return new FetchedRows(source, columns, Optional.empty(), new Table(writer.build()));
                }
            }
        }
        try (TableWriter writer = writer(source, dimensions)) {
            ResultRows.read(session, source.select(columns, dialect), 0, targets(columns, dialect), writer, reading);
            return new FetchedRows(source, columns, Optional.empty(), new Table(writer.build()));
        }
    }

    private static TableWriter writer(SourceTable source) {
        TableWriter writer = new TableWriter(source.names());
        writer.addDecision(
                "Read " + source.label() + " row by row. Lines count the rows in the order in which they came.");
        return writer;
    }

    private static TableWriter writer(SourceTable source, List<SourceColumn> dimensions) {
        TableWriter writer = writer(source);
        writer.setPlan(names -> source.columns().stream()
                .map(column -> dimensions.contains(column) ? ColumnPlan.Use.DIMENSION : ColumnPlan.Use.ANY)
                .toList());
        return writer;
    }

    private static List<ResultRows.Target> targets(List<SourceColumn> columns, SqlDialect dialect) {
        return columns.stream()
                .map(column -> new ResultRows.Target(column.place(), ResultRows.Reading.of(column, dialect)))
                .toList();
    }

    static FetchedRows groups(Session session, SourceTable source, Grouping grouping, Progress progress) {
        List<SourceColumn> columns = Stream.concat(
                        grouping.keys().stream(), grouping.measure().map(Grouping.Measure::column).stream())
                .toList();
        List<String> names = new ArrayList<>(source.names());
        List<ResultRows.Target> targets = new ArrayList<>(targets(columns, session.dialect()));
        targets.add(new ResultRows.Target(names.size(), ResultRows.Reading.AS_TEXT));
        // No column's name has a space at its end, not even after a renaming.
        names.add("rows ");
        try (TableWriter writer = new TableWriter(names)) {
            writer.setRepeatsColumn(names.size() - 1);
            ResultRows.read(
                    session,
                    grouping.query(session.dialect(), source),
                    0,
                    targets,
                    writer,
                    progress.renamed("Rolling up " + source.label()));
            return new FetchedRows(source, columns, Optional.of(grouping), new Table(writer.build()));
        }
    }

    boolean isWhole() {
        return grouping.isEmpty() && columns.size() == source.columns().size();
    }

    /** Empty if these rows cannot give that cube. */
    Optional<RollUp> rollUp(Choice choice, SqlDialect dialect, Progress progress) {
        if (grouping.isEmpty()) {
            return columns.containsAll(Grouping.own(choice, choice.columns()))
                    ? Optional.of(withExamplesTidied(RollUp.of(table, choice.spec(), progress)))
                    : Optional.empty();
        }
        if (Grouping.of(choice, dialect).filter(grouping.get()::serves).isEmpty()) {
            return Optional.empty();
        }
        RollUp rolled = RollUp.of(table, choice.spec(), progress);
        // A sum that was rounded is not the sum of the rounded rows.
        boolean unmeasured = rolled.report().rowsUsed() == 0;
        if (!unmeasured
                && rolled.cube().axes().scale().decimals()
                        < choice.plainMeasure().map(SourceColumn::decimals).orElse(0)) {
            rolled.cube().close();
            return Optional.empty();
        }
        return Optional.of(withExamplesTidied(rolled));
    }

    /** A group is no example of a row, and a row has no use for the commas of the columns that were not fetched. */
    private RollUp withExamplesTidied(RollUp rolled) {
        if (isWhole()) {
            return rolled;
        }
        LoadReport report = rolled.report();
        List<LoadReport.LeftOut> leftOut = report.leftOut().stream()
                .map(kind -> new LoadReport.LeftOut(
                        kind.reason(),
                        kind.rows(),
                        kind.examples().stream()
                                .filter(unused -> grouping.isEmpty())
                                .map(example -> new LoadReport.Example(
                                        example.line(), example.text().replaceAll("^(, )+|, (?=, |$)", "")))
                                .toList()))
                .toList();
        return new RollUp(
                rolled.cube(),
                new LoadReport(
                        report.rowsUsed(), leftOut, report.decisions(), report.warnings(), report.removedByFilter()));
    }

    @Override
    public void close() {
        table.close();
    }
}
