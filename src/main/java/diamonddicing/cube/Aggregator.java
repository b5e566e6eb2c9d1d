package diamonddicing.cube;

/** How a value's total comes from its cells. All four only fall as cells go, which makes the diamond unique. */
public enum Aggregator {
    /** The number of cells: the paper's COUNT. */
    COUNT,
    /** The number of rows, repeats included. */
    ROWS,
    /** The sum of a measure that is never negative. */
    SUM,
    /** The largest measure. */
    MAX;

    public boolean needsMeasure() {
        return this == SUM || this == MAX;
    }

    /** The total of no cells. */
    public long identity() {
        return this == MAX ? Long.MIN_VALUE : 0;
    }

    public long combine(long total, long weight) {
        return this == MAX ? Math.max(total, weight) : total + weight;
    }
}
