package diamonddicing.table.internal.options;

/** What a measure makes of {@code 10%}. */
public enum Percent {
    /** It is 0.1. */
    HUNDREDTHS,
    /** It is 10. */
    POINTS
}
