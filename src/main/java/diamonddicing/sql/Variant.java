package diamonddicing.sql;

/** How Algorithm SQL gets rid of the cells that a pass drops. All give the same diamond in the same passes. With requirements or directions, all of them copy. */
public enum Variant {
    /** Copies the cells that stay into a new table. It needs only SELECT, CREATE TABLE AS and DROP. */
    COPY,
    /** Marks the dropped cells, and copies the rest once three quarters are marked. */
    MARK,
    /** The same with an index on each dimension: the paper's fastest variation. */
    MARK_AND_INDEX
}
