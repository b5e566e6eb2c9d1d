package diamonddicing.gui.values;

/** A column of the values table: what it tells, and for a number, by which condition. */
record Field(Kind kind, int condition) {
    enum Kind {
        VALUE,
        START,
        NOW,
        SURVIVES,
        STATUS
    }

    boolean isNumber() {
        return kind != Kind.VALUE && kind != Kind.STATUS;
    }
}
