package diamonddicing.gui.caratmap;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.model.Loaded;
import java.util.Map;

/**
 * All that decides a map.
 *
 * @param across the dimension along the bottom, by number
 * @param fixed the carats of all the dimensions but the two
 */
record MapQuestion(Loaded loaded, int across, int up, Map<Integer, Long> fixed) {
    Axes axes() {
        return loaded.axes();
    }

    String nameOf(int dimension) {
        return Words.value(axes().dimension(dimension).name());
    }

    /** "product 5, city 10". */
    String words(Spot spot) {
        return nameOf(across) + " " + Words.carats(axes(), spot.across()) + ", " + nameOf(up) + " "
                + Words.carats(axes(), spot.up());
    }
}
