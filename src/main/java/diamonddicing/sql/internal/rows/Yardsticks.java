package diamonddicing.sql.internal.rows;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.sql.internal.algorithm.CellTables;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.algorithm.TotalsSql;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ResolvedRequirement;
import diamonddicing.table.internal.shape.Shaping;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A question's yardsticks in a database: the axes that list them, and the tables that they are read from. */
record Yardsticks(Choice choice, Measures measures, CellSql queries) {
    /** With no values, and no wholes. */
    Axes axes() {
        CubeSpec spec = choice.spec();
        String measure = measures.own().map(Weights::name).orElse("");
        Scale scale = measures.own().map(Weights::scale).orElse(Scale.WHOLE);
        Dimension nodes = new Dimension(Shaping.NODE, List.of());
        Axes axes;
        if (spec.isDirected()) {
            axes = Axes.directed(nodes, spec.aggregator(), measure, scale);
        } else if (spec.isNetwork()) {
            axes = Axes.network(nodes, spec.aggregator(), measure, scale);
        } else {
            axes = new Axes(
                    choice.dimensions().stream()
                            .map(column -> new Dimension(column.name(), List.of()))
                            .toList(),
                    spec.aggregator(),
                    measure,
                    scale);
        }
        for (ResolvedRequirement requirement : choice.outline().requirements()) {
            Optional<Weights> weights = measures.of(requirement);
            axes = axes.requiring(
                    requirement.dimension(),
                    requirement.stated().total(),
                    weights.map(Weights::name)
                            .or(() -> requirement.counted().map(Level::text))
                            .orElse(""),
                    weights.map(Weights::scale).orElse(Scale.WHOLE),
                    0);
        }
        return axes;
    }

    /** Rolls the groups up into cells, and makes the tables of facts. */
    CellTables create(StatementRun run, String groups) {
        Axes axes = axes();
        String cells = run.create("cube", queries.cells(groups));
        Map<Sql, String> made = new HashMap<>();
        Map<Integer, String> facts = new HashMap<>();
        for (int c = axes.caratCount(); c < axes.conditionCount(); c++) {
            ResolvedRequirement requirement = choice.outline().requirements().get(c - axes.caratCount());
            // These axes list no values, so they cannot tell whether one is blank.
            boolean mayCountBlank =
                    requirement.counted().isPresent() && choice.spec().rules().blanks() != RowRules.Blanks.SKIP;
            if (axes.needsFacts(c) || mayCountBlank) {
                facts.put(
                        c,
                        made.computeIfAbsent(
                                queries.facts(requirement, groups, cells), select -> run.create("facts", select)));
            }
        }
        return new CellTables(cells, facts);
    }

    /** The axes with each requirement's total over all these cells. */
    Axes withWholes(StatementRun run, CellTables tables) {
        Axes axes = axes();
        return axes.withWholes(c -> {
            Yardstick yardstick = axes.yardstick(c);
            String total = TotalsSql.total(yardstick.weighing(), run.dialect());
            if (yardstick.weighing() == Weighing.DISTINCT && !tables.facts().containsKey(c)) {
                total = total.replace(" w)", " " + Stage.column(1 - yardstick.dimension()) + ")");
            }
            return run.numbers("SELECT " + total + " FROM " + tables.facts().getOrDefault(c, tables.cells()))[0];
        });
    }
}
