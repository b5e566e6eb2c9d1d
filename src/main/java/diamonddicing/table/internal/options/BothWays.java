package diamonddicing.table.internal.options;

/** How often an undirected link counts when it is listed in both directions with one weight. */
public enum BothWays {
    ONCE,
    TWICE
}
