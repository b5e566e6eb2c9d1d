package diamonddicing.gui.caratmap;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Yardstick;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.gui.model.Loaded;
import java.util.Map;

/**
 * All that decides a map.
 *
 * @param across the condition along the bottom, by number
 * @param fixed the thresholds of all the conditions but the two
 */
record MapQuestion(Loaded loaded, int across, int up, Map<Integer, Long> fixed) {
    /** "product", "outgoing links", "sales per customer". */
    static String nameOf(Axes axes, int condition) {
        Yardstick yardstick = axes.yardstick(condition);
        return switch (yardstick.role()) {
            case CARATS -> Words.value(axes.dimension(yardstick.dimension()).name());
            case OUT, IN -> Needs.title(axes, condition);
            case REQUIREMENT -> Needs.title(axes, condition) + " per " + Nouns.singular(axes, yardstick.dimension());
        };
    }

    Axes axes() {
        return loaded.axes();
    }

    /** Whether the two sides are carats, which alone have a κ. */
    boolean hasKappa() {
        return Math.max(across, up) < axes().caratCount();
    }

    /** "product 5". */
    String words(int condition, long units) {
        return nameOf(axes(), condition) + " " + Needs.number(axes(), condition, units);
    }

    /** "product 5, city 10". */
    String words(Spot spot) {
        return words(across, spot.across()) + ", " + words(up, spot.up());
    }
}
