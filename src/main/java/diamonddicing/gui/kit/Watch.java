package diamonddicing.gui.kit;

import java.util.List;

/** Tells whether a pane's inputs differ from those it last saw, so that it does costly work only then. */
public final class Watch {
    private List<Object> seen = List.of();

    public boolean changed(Object... inputs) {
        List<Object> now = List.of(inputs);
        boolean changed = !now.equals(seen);
        seen = now;
        return changed;
    }
}
