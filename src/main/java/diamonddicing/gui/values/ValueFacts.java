package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.explain.Prospects;
import diamonddicing.explore.Words;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.model.Shortcut;
import diamonddicing.gui.model.Trace;
import diamonddicing.table.internal.values.NaturalOrder;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * All that is known of one dimension's values at one moment. It never changes, so any thread may read it.
 *
 * @param conditions those of the dimension that have a slider
 * @param outcome the diamond, or what is left {@code midway} through the replay
 * @param ladder that of the first of those conditions
 */
record ValueFacts(
        int dimension,
        List<Integer> conditions,
        Conditions asked,
        Outcome outcome,
        boolean midway,
        Optional<Prospects> prospects,
        Optional<Trace> trace,
        Optional<Ladder> ladder,
        Optional<Shortcut> shortcut) {
    private static final String UNKNOWN = "…";

    Axes axes() {
        return outcome.start().axes();
    }

    /** Without what an order does not depend on, so that its arrival does not start the sorting again. */
    ValueFacts forSorting(boolean byTotals) {
        return new ValueFacts(
                dimension,
                conditions,
                asked,
                outcome,
                midway,
                prospects.filter(known -> byTotals),
                trace,
                ladder.filter(known -> byTotals),
                Optional.empty());
    }

    /** As the table shows it: a name before its value, and among several conditions, a mark on those that are failed. */
    String text(Field field, int slice, AmountFormat format) {
        if (field.kind() == Field.Kind.VALUE && !axes().labelOf(slice).equals(axes().valueOf(slice))) {
            return Words.value(axes().labelOf(slice)) + " · " + exactText(field, slice);
        }
        return (isMarked(field, slice) ? ValueColumns.FAILED : "")
                + amount(field, slice).map(format::text).orElseGet(() -> exactText(field, slice));
    }

    private boolean isMarked(Field field, int slice) {
        return field.kind() == Field.Kind.NOW
                && conditions.size() > 1
                && now(field.condition(), slice)
                        .filter(total -> asked.fallsShort(field.condition(), total))
                        .isPresent();
    }

    String exactText(Field field, int slice) {
        return switch (field.kind()) {
            case VALUE -> Words.value(axes().valueOf(slice));
            case STATUS -> status(slice);
            case SURVIVES ->
                amount(field, slice).map(AmountFormat::exact).orElse(ladder.isPresent() ? "never" : UNKNOWN);
            case START, NOW ->
                amount(field, slice)
                        .map(AmountFormat::exact)
                        .orElse(units(field, slice).isPresent() ? "none" : UNKNOWN);
        };
    }

    private Optional<BigDecimal> amount(Field field, int slice) {
        return units(field, slice)
                .filter(units -> units != Totals.ABSENT)
                .map(axes().yardstick(field.condition()).scale()::toDecimal)
                .map(amount -> field.kind() == Field.Kind.SURVIVES ? amount.stripTrailingZeros() : amount);
    }

    private Optional<Long> units(Field field, int slice) {
        return switch (field.kind()) {
            case START -> Optional.of(outcome.start().get(field.condition(), slice));
            case NOW -> now(field.condition(), slice);
            case SURVIVES ->
                ladder.filter(rungs -> rungs.lastRung(slice) >= 0).map(rungs -> rungs.carats(rungs.lastRung(slice)));
            case VALUE, STATUS -> Optional.empty();
        };
    }

    /** What a value has with the values that are left. For one that is dropped, that is what it would have. */
    private Optional<Long> now(int condition, int slice) {
        return outcome.kept()
                .filter(totals -> totals.has(slice))
                .map(totals -> totals.get(condition, slice))
                .or(() -> prospects.map(known -> known.total(condition, slice)));
    }

    private String status(int slice) {
        int step = trace.map(known -> known.cascade().stepOf(slice)).orElse(0);
        return switch (state(slice)) {
            case "kept" -> midway ? "still in" : "kept";
            case "shortcut" -> "wrongly kept";
            default ->
                "dropped" + (step == 0 ? "" : step == Cascade.NEVER ? ", other piece" : ", step " + Words.number(step));
        };
    }

    String briefStatus(int slice) {
        return outcome.retains().test(slice) ? status(slice) : "dropped";
    }

    String state(int slice) {
        if (outcome.retains().test(slice)) {
            return "kept";
        }
        return shortcut.filter(once -> once.wronglyKeeps(slice)).isPresent() ? "shortcut" : "dropped";
    }

    /** The order of a column, rising. */
    IntComparator rising(Field field) {
        Axes axes = axes();
        return switch (field.kind()) {
            case VALUE -> (a, b) -> NaturalOrder.compare(axes.labelOf(a), axes.labelOf(b));
            case STATUS ->
                by(slice -> outcome.retains().test(slice) ? 0 : 1)
                        .thenComparing(by(slice -> trace.isPresent()
                                ? trace.get().rankOf(slice)
                                : ~outcome.start().get(slice)));
            case START, NOW, SURVIVES -> by(slice -> units(field, slice).orElse(Long.MIN_VALUE));
        };
    }

    /** By what a value has, as a multiple of what it needs, in the condition where that is least. Rising. */
    IntComparator byMargin() {
        IntComparator byFirst = rising(new Field(Field.Kind.NOW, conditions.get(0)));
        // Doubles that are not negative are in the order of their bits.
        return by(slice -> Double.doubleToLongBits(margin(slice))).thenComparing(byFirst);
    }

    private double margin(int slice) {
        return conditions.stream()
                .filter(c -> asked.threshold(c) > 0)
                .mapToDouble(c -> (double) Math.max(0, now(c, slice).orElse(0L)) / asked.threshold(c))
                .min()
                .orElse(0);
    }

    private IntComparator by(IntToLongFunction key) {
        int first = axes().firstSlice(dimension);
        long[] keys = axes().slices(dimension).mapToLong(key).toArray();
        return (a, b) -> Long.compare(keys[a - first], keys[b - first]);
    }
}
