package diamonddicing.cube;

import diamonddicing.work.internal.Internal;

/** How a yardstick totals a value's rows. All five only fall as rows go, which makes the diamond unique. */
@Internal
public enum Weighing {
    CELLS(Aggregator.COUNT),
    ROWS(Aggregator.ROWS),
    SUM(Aggregator.SUM),
    MAX(Aggregator.MAX),
    /** The number of different values of a column. */
    DISTINCT(Aggregator.COUNT);

    private final Aggregator aggregator;

    Weighing(Aggregator aggregator) {
        this.aggregator = aggregator;
    }

    public static Weighing of(Aggregator aggregator) {
        return switch (aggregator) {
            case COUNT -> CELLS;
            case ROWS -> ROWS;
            case SUM -> SUM;
            case MAX -> MAX;
        };
    }

    /** How its amounts combine. */
    public Aggregator aggregator() {
        return aggregator;
    }

    /** Whether it totals a column or a formula. */
    public boolean needsSubject() {
        return this != CELLS && this != ROWS;
    }
}
