package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Words;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.model.Shortcut;
import diamonddicing.gui.model.Trace;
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
    }

    private static final String UNKNOWN = "…";

    Axes axes() {
        return outcome.start().axes();
    }

    String text(Field field, int slice) {
        return switch (field) {
            case VALUE -> Words.value(axes().valueOf(slice));
            case START -> Words.amount(axes(), outcome.start().get(slice));
            case NOW -> now(slice).map(total -> Words.amount(axes(), total)).orElse(UNKNOWN);
            case SURVIVES ->
                ladder.map(rungs -> rungs.lastRung(slice) < 0
                                ? "never"
                                : Words.carats(axes(), rungs.carats(rungs.lastRung(slice))))
                        .orElse(UNKNOWN);
            case STATUS -> status(slice);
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

    /** What a column is sorted by, rising. Values are numbered in the order of their text. */
    long sortKey(Field field, int slice) {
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
