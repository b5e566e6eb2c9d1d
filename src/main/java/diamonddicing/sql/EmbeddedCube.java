package diamonddicing.sql;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.algorithm.CellTables;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.algorithm.TotalsSql;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.session.DuckDb;
import diamonddicing.sql.internal.session.Scratch;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** A cube of this computer, copied into the embedded DuckDB when it is first diced there. Values go as their codes. */
public final class EmbeddedCube extends SqlCube {
    /** A cube this small is written out in the script, which then runs as it stands. */
    private static final int SCRIPTED_CELLS = 500;

    private final Cube cube;

    /** The cube must stay open while this is in use. */
    public EmbeddedCube(Cube cube) {
        this.cube = cube;
    }

    @Override
    Database database() {
        return new Database(DuckDb.SCHEME, "", Optional.empty(), false);
    }

    @Override
    public Axes axes() {
        return cube.axes();
    }

    @Override
    Stage fill(Scratch scratch, StatementRun run, Progress progress, Consumer<String> transcript) {
        run.announce("Copying the cells into DuckDB, each value as its code");
        Map<Cells, String> copies = new HashMap<>();
        Function<Cells, String> copier = cells -> copy(cells, scratch, run, progress, transcript);
        String table = copier.apply(cube.cells());
        Map<Integer, String> facts = new HashMap<>();
        new TreeMap<>(cube.facts()).forEach((c, cells) -> facts.put(c, copies.computeIfAbsent(cells, copier)));
        run.announce("Adding up each dimension");
        return TotalsSql.of(run, axes(), new CellTables(table, facts));
    }

    /** Copies the cube's cells, or a table of its facts. */
    private String copy(
            Cells source, Scratch scratch, StatementRun run, Progress progress, Consumer<String> transcript) {
        String role = source.equals(cube.cells()) ? "cells" : "facts";
        String table = scratch.newTable(role);
        CellLayout layout = source.layout();
        int fields = axes().fieldCount();
        run.execute(Sql.of(
                "CREATE TEMPORARY TABLE " + table + " (" + Stage.columns(fields).replace(",", " INTEGER,") + " INTEGER"
                        + (layout.isGrouped() ? ", w INTEGER)" : layout.weighted() ? ", w BIGINT)" : ")")));
        scratch.session()
                .use(
                        Sql.of(""),
                        progress,
                        connection -> CellAppender.append(source, fields, connection, table, progress));
        if (source.count() > SCRIPTED_CELLS) {
            transcript.accept(StatementRun.comment("The app appends the " + source.count() + " " + role + " here."));
        } else {
            source.scanInOrder(progress, transcript, (lines, cells, length) -> {
                for (int at = 0; at < length; at += layout.stride()) {
                    lines.accept(insert(table, layout, cells, at));
                }
            });
        }
        return table;
    }

    private String insert(String table, CellLayout layout, long[] cells, int at) {
        StringJoiner numbers = new StringJoiner(", ", "INSERT INTO " + table + " VALUES (", "); ");
        StringJoiner values = new StringJoiner(", ");
        for (int field = 0; field < axes().fieldCount(); field++) {
            numbers.add(String.valueOf(layout.code(cells, at, field)));
            values.add(axes().labelOf(layout.slice(cells, at, field)));
        }
        if (layout.isGrouped()) {
            numbers.add(String.valueOf(layout.code(cells, at, axes().fieldCount())));
        } else if (layout.weighted()) {
            numbers.add(String.valueOf(layout.weight(cells, at)));
        }
        return numbers + StatementRun.comment(values.toString());
    }

    @Override
    Diamond read(StatementRun run, Stored stored, Stage kept, Conditions conditions, List<Long> passes) {
        Totals totals = kept.totals(run, axes(), kept, (d, row) -> axes().firstSlice(d) + row.getInt(1));
        return new Diamond(cube.totals(), totals, conditions.thresholds(), passes, false);
    }
}
