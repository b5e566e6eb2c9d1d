package diamonddicing.gui.model.internal;

/** The old name, until its callers have moved. */
@SuppressWarnings("SameNameButDifferent")
public final class Prediction extends diamonddicing.gui.model.Prediction {
    public Prediction(Runnable changed) {
        super(changed);
    }
}
