package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Algorithm SQL of Webb, Lemire and Kaser, "Diamond Dicing", section 4. Each pass adds up every dimension's slices with
 * GROUP BY, then copies the cells whose values all meet their conditions, until a pass removes nothing.
 *
 * <p>The paper keeps a table of the values that fall short. Here that table holds all the totals, so it also tells
 * which conditions a pass can skip, and serves as the result.
 */
public sealed class AlgorithmSql permits MarkingSql {
    final StatementRun run;
    final Axes axes;

    public AlgorithmSql(StatementRun run, Axes axes) {
        this.run = run;
        this.axes = axes;
    }

    /** Leaves {@code start} as it is, and returns it if it is its own diamond. */
    public Stage dice(Stage start, Conditions conditions, List<Long> passes) {
        return diceUntil(stage -> false, start, conditions, passes);
    }

    /** The same, but stops before a pass on cells that are {@code enough}, and returns those. */
    Stage diceUntil(Predicate<Stage> enough, Stage start, Conditions conditions, List<Long> passes) {
        Stage stage = start;
        while (stage.count() > 0) {
            boolean doomed = failed(conditions, stage.extent().largest()).length > 0;
            if (!doomed && enough.test(stage)) {
                break;
            }
            run.announce(String.format(Locale.ROOT, "Pass %d, on %,d cells", passes.size() + 1, stage.count()));
            if (stage.extent().meets(conditions)) {
                passes.add(stage.count());
                break;
            }
            boolean own = !stage.cells().equals(start.cells());
            Stage next = doomed ? Stage.empty(axes) : remove(stage, own, conditions);
            if (own) {
                replace(stage, next);
            }
            stage = next;
            passes.add(stage.count());
        }
        return stage;
    }

    /** Drops the tables of a stage that its successor does not use. */
    void replace(Stage old, Stage next) {
        old.allTables().stream().filter(table -> !table.equals(next.cells())).forEach(run::drop);
    }

    private static int[] failed(Conditions conditions, long[] totals) {
        return IntStream.range(0, totals.length)
                .filter(c -> conditions.fallsShort(c, totals[c]))
                .toArray();
    }

    /** One pass. It may change the cells' table only if that is this dice's {@code own}. */
    Stage remove(Stage from, boolean own, Conditions conditions) {
        Sql staying = staying(from, conditions);
        String cells = run.create(
                "cells",
                staying.within("SELECT " + CellTables.columns(axes) + " FROM " + from.cells() + "\n  WHERE ", ""));
        return TotalsSql.of(
                run,
                axes,
                from.tables()
                        .with(
                                cells,
                                facts -> run.create(
                                        "facts", staying.within("SELECT * FROM " + facts + "\n  WHERE ", ""))));
    }

    Sql staying(Stage from, Conditions conditions) {
        return Sql.join("\n    AND ", tests(from, conditions, ">="));
    }

    /** For each condition that some value fails, and each field that holds such values, a test of their totals. */
    List<Sql> tests(Stage stage, Conditions conditions, String comparison) {
        List<Sql> tests = new ArrayList<>();
        for (int c : failed(conditions, stage.extent().smallest())) {
            for (int field : axes.fieldsOf(axes.yardstick(c).dimension())) {
                String values = stage.byCondition().get(c).values(field);
                if (run.dialect() == SqlDialect.MARIADB) {
                    // For MySQL, which would search long for a join order. MariaDB is told so with the whole statement.
                    values = values.replaceFirst("SELECT", "SELECT /*+ NO_SEMIJOIN() */");
                }
                tests.add(Sql.of(
                        Stage.column(field) + " IN (" + values + " WHERE total " + comparison + " ?)",
                        conditions.threshold(c)));
            }
        }
        return tests;
    }
}
