package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's tuning of Algorithm SQL: it marks the dropped cells, and copies the rest only once most are marked. That
 * measured slower than copying on every engine, so only the benchmark and callers who name the variant come here.
 */
public final class MarkingSql extends AlgorithmSql {
    private static final double REBUILD_SHARE = 0.75;
    private static final Sql UNMARKED = Sql.of("dropped = 0");

    private final boolean indexed;

    /** The rows, marked or not, of each table that has marks. */
    private final Map<String, Long> storedRows = new HashMap<>();

    public MarkingSql(StatementRun run, Axes axes, boolean indexed) {
        super(run, axes);
        if (!run.dialect().hasTemporaryTables()) {
            throw new IllegalArgumentException("This engine's dialect cannot mark cells");
        }
        this.indexed = indexed;
    }

    @Override
    Stage remove(Stage from, boolean own, Conditions conditions) {
        if (!conditions.yardsticks().stream().allMatch(Yardstick::isPlain)) {
            // A value may then fail by having no total at all, which the marking would not find.
            return super.remove(from, own, conditions);
        }
        Long stored = storedRows.get(from.cells());
        if (stored == null || !own) {
            Sql staying = staying(from, conditions);
            return copy(from.cells(), stored == null ? staying : Sql.join(" AND ", List.of(UNMARKED, staying)));
        }
        // MariaDB runs the subquery of an UPDATE once per row, unless the UPDATE names several tables.
        String update = "UPDATE " + from.cells() + (run.dialect() == SqlDialect.MARIADB ? ", (SELECT 1) AS once" : "");
        for (Sql failing : tests(from, conditions, "<")) {
            run.execute(failing.within(update + " SET dropped = 1\n  WHERE dropped = 0 AND ", ""));
        }
        String rows = from.cells() + " WHERE " + UNMARKED.text();
        long left = run.numbers("SELECT COUNT(*) FROM " + rows)[0];
        return left > 0 && stored - left >= REBUILD_SHARE * stored
                ? copy(from.cells(), UNMARKED)
                : TotalsSql.of(run, axes, from.tables(), rows);
    }

    private Stage copy(String from, Sql condition) {
        String cells = run.create(
                "cells",
                condition.within(
                        "SELECT " + CellTables.columns(axes) + ", 0 AS dropped FROM " + from + "\n  WHERE ", ""));
        for (int field = 0; indexed && field < axes.fieldCount(); field++) {
            String column = Stage.column(field);
            run.execute(Sql.of("CREATE INDEX " + cells + "_" + column + " ON " + cells + " (" + column + ")"));
        }
        Stage stage = TotalsSql.of(run, axes, new CellTables(cells, Map.of()));
        storedRows.put(cells, stage.count());
        return stage;
    }
}
