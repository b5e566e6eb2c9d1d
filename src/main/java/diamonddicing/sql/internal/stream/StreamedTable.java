package diamonddicing.sql.internal.stream;

import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.rows.Choice;
import diamonddicing.sql.internal.rows.OtherTotals;
import diamonddicing.sql.internal.rows.SourceColumn;
import diamonddicing.sql.internal.rows.SourceTable;
import diamonddicing.sql.internal.session.Session;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A database's table, of which as much is fetched as the cubes need. That is kept, so another filter, formula or level
 * on the same columns asks the database nothing. It holds no connection between calls, and is for one thread at a time.
 */
public final class StreamedTable implements AutoCloseable {
    private final Function<Progress, Session> sessions;
    private final SqlDialect dialect;
    private final String name;
    private @Nullable SourceTable known;
    private @Nullable FetchedRows sample;
    private @Nullable FetchedRows held;

    public StreamedTable(Function<Progress, Session> sessions, SqlDialect dialect, String name) {
        this.sessions = sessions;
        this.dialect = dialect;
        this.name = name;
    }

    private <T> T connected(Progress progress, BiFunction<Session, SourceTable, T> work) {
        try (Session session = sessions.apply(progress)) {
            SourceTable source = SourceTable.find(session, name, progress);
            known = source;
            return work.apply(session, source);
        }
    }

    public List<String> columns(Progress progress) {
        return (known == null ? connected(progress, (session, source) -> source) : known).names();
    }

    /** The columns, and a first guess from the first rows. */
    public Catalog catalog(Progress progress) {
        return Catalog.of(sample(progress).table());
    }

    private FetchedRows sample(Progress progress) {
        if (sample == null) {
            sample = connected(progress, (session, source) -> FetchedRows.sample(session, source, progress));
        }
        return sample;
    }

    /** Every row and column. It stays open until this is closed, and later cubes are made of it. */
    public Table table(Progress progress) {
        return (held != null && held.isWhole() ? held : hold(whole(progress))).table();
    }

    /** Whether {@link #table} would ask the database nothing. */
    public boolean holdsEveryColumn() {
        return held != null && held.isWhole();
    }

    /** Every row and column, read anew, for a caller who closes it. */
    public Table ownTable(Progress progress) {
        return whole(progress).table();
    }

    private FetchedRows whole(Progress progress) {
        return connected(
                progress,
                (session, source) -> FetchedRows.rows(session, source, source.columns(), List.of(), progress));
    }

    private FetchedRows hold(FetchedRows rows) {
        if (held != null) {
            held.close();
        }
        held = rows;
        return rows;
    }

    /** The caller closes the cube. */
    public RollUp rollUp(CubeSpec spec, Progress progress) {
        return Optional.ofNullable(held)
                .flatMap(rows -> rollUp(rows, Choice.of(rows.source(), spec, progress), progress))
                .orElseGet(() -> connected(
                        progress, (session, source) -> fetch(session, Choice.of(source, spec, progress), progress)));
    }

    private RollUp fetch(Session session, Choice choice, Progress progress) {
        SourceTable source = choice.source();
        // Once rows are here, more columns join them, or going to and fro between two questions would fetch each time.
        List<SourceColumn> kept = held == null || held.grouping().isPresent() ? List.of() : held.columns();
        List<SourceColumn> needed = Grouping.own(choice, choice.columns());
        return Grouping.of(choice, session.dialect())
                .filter(grouping -> kept.isEmpty() && grouping.pays(session, source, progress))
                .flatMap(grouping ->
                        rollUp(hold(FetchedRows.groups(session, source, grouping, progress)), choice, progress))
                .or(() -> {
                    List<SourceColumn> columns = source.columns().stream()
                            .filter(column -> needed.contains(column) || kept.contains(column))
                            .toList();
                    List<SourceColumn> dimensions = Grouping.own(choice, choice.dimensions());
                    return rollUp(
                            hold(FetchedRows.rows(session, source, columns, dimensions, progress)), choice, progress);
                })
                .orElseThrow();
    }

    private Optional<RollUp> rollUp(FetchedRows rows, Choice choice, Progress progress) {
        return rows.rollUp(choice, dialect, progress).map(rolled -> {
            try {
                return new RollUp(rolled.cube(), completed(rolled.report(), choice, rows.isWhole(), progress));
            } catch (RuntimeException | Error e) {
                rolled.cube().close();
                throw e;
            }
        });
    }

    private LoadReport completed(LoadReport report, Choice choice, boolean whole, Progress progress) {
        Findings findings = new Findings();
        choice.describe(findings);
        if (!whole && OtherTotals.arePossible(choice)) {
            findings.warnings().addAll(OtherTotals.in(sample(progress).table(), choice, progress));
        }
        return new LoadReport(
                report.rowsUsed(),
                report.leftOut(),
                Stream.concat(report.decisions().stream(), findings.decisions().stream())
                        .toList(),
                Stream.concat(report.warnings().stream(), findings.warnings().stream())
                        .distinct()
                        .map(StreamedTable::withoutFileFixes)
                        .toList(),
                report.removedByFilter());
    }

    /** The options for reading a file do not apply here, but the doubt stands. */
    private static Notice withoutFileFixes(Notice warning) {
        return new Notice(
                warning.message(),
                warning.fixes().stream()
                        .filter(fix -> fix.options().stream()
                                .allMatch(option ->
                                        ReadingOption.named(option.name()).isEmpty()))
                        .toList());
    }

    @Override
    public void close() {
        Stream.of(Optional.ofNullable(held), Optional.ofNullable(sample))
                .flatMap(Optional::stream)
                .forEach(FetchedRows::close);
    }
}
