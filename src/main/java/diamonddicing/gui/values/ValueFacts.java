package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Words;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.model.Shortcut;
import diamonddicing.gui.model.Trace;
import diamonddicing.table.internal.values.NaturalOrder;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.math.BigDecimal;
import java.util.Optional;

/** All that is known of one dimension's values at one moment. It never changes, so any thread may read it. */
record ValueFacts(
        int dimension,
        Outcome outcome,
        Optional<Totals> kept,
        Optional<Trace> trace,
        Optional<Ladder> ladder,
        Optional<Shortcut> shortcut) {
    /** The table's columns, in order. */
    enum Field {
        VALUE("Value"),
        START("At start"),
        NOW("Now"),
        SURVIVES("Survives\nup to"),
        STATUS("Status");

        private final String title;

        Field(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }

        boolean isNumber() {
            return this != VALUE && this != STATUS;
        }
    }

    private static final String UNKNOWN = "…";

    Axes axes() {
        return outcome.start().axes();
    }

    /** As the table shows it: a name before its value, and large numbers shortened. */
    String text(Field field, int slice) {
        if (field == Field.VALUE && !axes().labelOf(slice).equals(axes().valueOf(slice))) {
            return Words.value(axes().labelOf(slice)) + " · " + exactText(field, slice);
        }
        return amount(field, slice).map(AmountText::brief).orElseGet(() -> exactText(field, slice));
    }

    String exactText(Field field, int slice) {
        return switch (field) {
            case VALUE -> Words.value(axes().valueOf(slice));
            case START, NOW, SURVIVES ->
                amount(field, slice)
                        .map(AmountText::exact)
                        .orElse(field == Field.SURVIVES && ladder.isPresent() ? "never" : UNKNOWN);
            case STATUS -> status(slice);
        };
    }

    private Optional<BigDecimal> amount(Field field, int slice) {
        Scale scale = axes().scale();
        return switch (field) {
            case START -> Optional.of(scale.toDecimal(outcome.start().get(slice)));
            case NOW -> now(slice).map(scale::toDecimal);
            case SURVIVES ->
                ladder.filter(rungs -> rungs.lastRung(slice) >= 0)
                        .map(rungs -> scale.toDecimal(rungs.carats(rungs.lastRung(slice)))
                                .stripTrailingZeros());
            case VALUE, STATUS -> Optional.empty();
        };
    }

    /** In the diamond, or when it was dropped. */
    private Optional<Long> now(int slice) {
        return trace.map(known -> known.cascade().lastTotal(slice))
                .or(() -> kept.filter(totals -> totals.has(slice)).map(totals -> totals.get(slice)));
    }

    private String status(int slice) {
        return switch (state(slice)) {
            case "kept" -> "kept";
            case "shortcut" -> "shortcut keeps";
            default ->
                "dropped"
                        + trace.map(known ->
                                        ", step " + Words.number(known.cascade().stepOf(slice)))
                                .orElse("");
        };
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
        if (field == Field.VALUE) {
            return (a, b) -> NaturalOrder.compare(axes.labelOf(a), axes.labelOf(b));
        }
        int first = axes.firstSlice(dimension);
        long[] keys =
                axes.slices(dimension).mapToLong(slice -> sortKey(field, slice)).toArray();
        return (a, b) -> Long.compare(keys[a - first], keys[b - first]);
    }

    private long sortKey(Field field, int slice) {
        return switch (field) {
            case VALUE -> slice;
            case START -> outcome.start().get(slice);
            case NOW -> now(slice).orElse(Long.MIN_VALUE);
            case SURVIVES -> ladder.map(rungs -> rungs.lastRung(slice)).orElse(0);
            case STATUS ->
                trace.isPresent() ? trace.get().rankOf(slice) : ~outcome.start().get(slice);
        };
    }
}
