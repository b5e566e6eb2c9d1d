package diamonddicing.table.internal.store;

/**
 * What a file says of its rows as the links of a network.
 *
 * @param from the column of the links' first ends
 * @param to the column of their other ends
 * @param witness what says so, as the start of a sentence: {@code The comment “% sym”}
 */
public record Links(Kind kind, int from, int to, String witness) {
    /** Whether the two ends are one set of nodes, and whether their order matters. */
    public enum Kind {
        UNDIRECTED,
        DIRECTED,
        /** The ends are different things, such as users and films, even where their ids are alike. */
        TWO_KINDS
    }

    /** Links whose ends are the first two columns. */
    public Links(Kind kind, String witness) {
        this(kind, 0, 1, witness);
    }

    /** Whether two columns are the ends, in either order. */
    public boolean areEnds(int one, int other) {
        return (one == from && other == to) || (one == to && other == from);
    }
}
