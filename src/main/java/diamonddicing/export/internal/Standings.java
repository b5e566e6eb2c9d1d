package diamonddicing.export.internal;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Diamond;
import diamonddicing.table.Option;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How a diamond's values stand: their order, and their totals beside those that the carats apply to. */
public record Standings(Diamond diamond) {
    /** A total by direction or for a requirement, and the number of the strictest condition on it. */
    public record Extra(String name, int condition) {}

    /** Retained values first, by their total in the diamond. Then by their total in the cube, and by name. */
    public int[] ranked(int dimension) {
        int[] slices = diamond.start().present(dimension).toArray();
        IntArrays.stableSort(slices, (a, b) -> {
            int byKept = Long.compare(diamond.kept().get(b), diamond.kept().get(a));
            return byKept != 0
                    ? byKept
                    : Long.compare(diamond.start().get(b), diamond.start().get(a));
        });
        return slices;
    }

    /** Named as on the command line: "out", "rows", "distinct(invoice)". */
    public List<Extra> extras(int dimension) {
        Axes axes = diamond.axes();
        int[] conditions = Arrays.stream(axes.conditionsOf(dimension))
                .filter(condition -> !axes.yardstick(condition).isPlain())
                .toArray();
        return Arrays.stream(conditions)
                .mapToObj(this::nameOf)
                .distinct()
                .map(name -> new Extra(
                        name,
                        Arrays.stream(conditions)
                                .filter(condition -> nameOf(condition).equals(name))
                                .boxed()
                                .max(Comparator.comparingLong(diamond.conditions()::threshold))
                                .orElseThrow()))
                .toList();
    }

    private String nameOf(int condition) {
        Yardstick yardstick = diamond.axes().yardstick(condition);
        if (!yardstick.isRequirement()) {
            return Option.spell(yardstick.role());
        }
        return Option.spell(yardstick.weighing())
                + (yardstick.subject().isEmpty() ? "" : "(" + yardstick.subject() + ")");
    }

    /** Empty for a value that is not among these totals, or that has no number to take the largest of. */
    public Optional<BigDecimal> total(Totals totals, int condition, int slice) {
        return decimal(condition, totals.has(slice) ? totals.get(condition, slice) : Totals.ABSENT);
    }

    public Optional<BigDecimal> needed(int condition) {
        return decimal(condition, diamond.conditions().threshold(condition));
    }

    private Optional<BigDecimal> decimal(int condition, long units) {
        return units == Totals.ABSENT
                ? Optional.empty()
                : Optional.of(diamond.axes().yardstick(condition).scale().toDecimal(units));
    }
}
