package diamonddicing.explore.internal.compare;

import diamonddicing.cube.Dimension;
import java.util.List;

/** Matches the values of two cubes by name. */
public final class ValueMatch {
    public static final int NONE = -1;

    /** Against a list this many times as long, searching for each value is sooner done than walking through it. */
    private static final int SPARSE = 16;

    private ValueMatch() {}

    /** For each code of one dimension, the code of the same value in the other, or {@link #NONE}. */
    public static int[] of(Dimension from, Dimension to) {
        List<String> others = to.values();
        int[] codes = new int[from.values().size()];
        boolean sparse = (long) codes.length * SPARSE < others.size();
        for (int code = 0, next = 0; code < codes.length; code++) {
            String value = from.values().get(code);
            if (sparse) {
                codes[code] = Math.max(NONE, to.codeOf(value));
                continue;
            }
            int order = -1;
            while (next < others.size() && (order = others.get(next).compareTo(value)) < 0) {
                next++;
            }
            codes[code] = order == 0 ? next++ : NONE;
        }
        return codes;
    }
}
