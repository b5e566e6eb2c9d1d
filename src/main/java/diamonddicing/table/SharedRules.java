package diamonddicing.table;

/** The parts of the roll-up that a cube made elsewhere, in a database, must apply in just the same way. */
public final class SharedRules {
    private SharedRules() {}

    /** A field as a dimension's value. */
    public static String clean(String text) {
        return DimensionCoder.clean(text);
    }
}
