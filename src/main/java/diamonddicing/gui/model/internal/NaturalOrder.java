package diamonddicing.gui.model.internal;

/** The old name, until its callers have moved. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String one, String other) {
        return diamonddicing.table.internal.values.NaturalOrder.compare(one, other);
    }
}
