package diamonddicing.sql.internal.rows;

import diamonddicing.cube.Weighing;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.table.internal.shape.ResolvedRequirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a question sums or takes the largest of: the cube's own measure, and those of its requirements. */
final class Measures {
    private final List<Weights> all = new ArrayList<>();

    Measures(StatementRun run, Choice choice, Filters filters, Faults faults) {
        CubeSpec spec = choice.spec();
        choice.outline()
                .measure()
                .map(formula -> new Weights.Wanted(formula, spec.measure(), Weighing.of(spec.aggregator())))
                .ifPresent(own -> all.add(new Weights(run, choice, own, "", filters, faults)));
        for (ResolvedRequirement requirement : choice.outline().requirements()) {
            if (of(requirement).isEmpty()) {
                wanted(requirement)
                        .ifPresent(wanted ->
                                all.add(new Weights(run, choice, wanted, "_" + (all.size() + 1), filters, faults)));
            }
        }
    }

    private static Optional<Weights.Wanted> wanted(ResolvedRequirement requirement) {
        Requirement stated = requirement.stated();
        return requirement.formula().map(formula -> new Weights.Wanted(formula, stated.of(), stated.total()));
    }

    Optional<Weights> own() {
        return all.stream().filter(Weights::isOwn).findFirst();
    }

    Optional<Weights> of(ResolvedRequirement requirement) {
        return wanted(requirement)
                .flatMap(wanted ->
                        all.stream().filter(known -> known.serves(wanted)).findFirst());
    }

    List<Weights> all() {
        return all;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Something of each measure, with a comma before it. */
    String each(Function<Weights, String> part) {
        return all.stream().map(weights -> ", " + part.apply(weights)).collect(Collectors.joining());
    }

    /**
     * Adds each row's weights, and the first thing that is wrong with its measures as {@code fault}.
     *
     * @param rows with every measure's {@link Weights#inputs}
     * @param carried the columns of {@code rows} to keep
     * @param filtered whether the rows have a column {@code sifted}
     */
    Sql weigh(Sql rows, String carried, boolean filtered) {
        if (all.isEmpty()) {
            return rows;
        }
        String sifted = filtered ? "sifted = " + Faults.NONE + " AND " : "";
        List<Sql> faults = Stream.concat(
                        all.stream().map(Weights::whenFlawed),
                        all.stream().flatMap(weights -> weights.whenNegative().stream()))
                .toList();
        return Sql.format(
                "SELECT {0}, {1} AS fault{2}\n  FROM (SELECT {0}, {3}\n  FROM ({4}) t) v",
                carried,
                Faults.first(faults, Faults.NONE),
                each(weights -> "\n    " + weights.weight()),
                Sql.join(
                        ", ",
                        all.stream().map(weights -> weights.number(sifted)).toList()),
                rows);
    }
}
