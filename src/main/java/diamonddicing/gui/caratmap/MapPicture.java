package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.Corner;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * As much of a map as is known. It never changes; more work makes a new one.
 *
 * @param cells the most that any place on it retains
 * @param kappa of the two dimensions, if it is on the map
 * @param columns the carats, across, at which each row was measured
 * @param rows for some carats of the upright dimension, the cells retained at each column
 * @param corners those found so far, from the frontier's lower right end
 * @param complete whether the work has ended
 * @param isExact whether every corner is listed, and not only enough to draw the line
 */
record MapPicture(
        MapQuestion question,
        MapAxis across,
        MapAxis up,
        long cells,
        Optional<Long> kappa,
        long[] columns,
        NavigableMap<Long, long[]> rows,
        List<Corner> corners,
        boolean complete,
        boolean isExact) {
    MapPicture withRow(long carats, long[] retained) {
        NavigableMap<Long, long[]> more = new TreeMap<>(rows);
        more.put(carats, retained);
        return new MapPicture(question, across, up, cells, kappa, columns, more, corners, complete, isExact);
    }

    MapPicture withCorners(List<Corner> found, boolean ended, boolean all) {
        return new MapPicture(question, across, up, cells, kappa, columns, rows, found, ended, all);
    }

    /**
     * The cells that are known to be retained at each of some rising carats across. Diamonds nest, so a place keeps at least
     * what any measured place to its upper right does, and the map never shades what is empty.
     */
    long[] atLeast(long[] acrossCarats, long upCarats) {
        Map.Entry<Long, long[]> row = rows.ceilingEntry(upCarats);
        int next = ceiling(Collections.binarySearch(
                corners, new Corner(0, upCarats, 0), Comparator.comparingLong(Corner::second)));
        long[] known = new long[acrossCarats.length];
        for (int i = 0, column = 0; i < known.length; i++) {
            while (column < columns.length && columns[column] < acrossCarats[i]) {
                column++;
            }
            known[i] = row == null || column == columns.length ? 0 : row.getValue()[column];
            if (next < corners.size() && acrossCarats[i] <= corners.get(next).first()) {
                known[i] = Math.max(known[i], corners.get(next).cells());
            }
        }
        return known;
    }

    private static int ceiling(int searched) {
        return searched >= 0 ? searched : -searched - 1;
    }

    long atLeast(Spot spot) {
        return atLeast(new long[] {spot.across()}, spot.up())[0];
    }

    /** Whether {@link #atLeast} is the very number of cells there. */
    boolean isExactAt(Spot spot) {
        return (rows.containsKey(spot.up()) && Arrays.binarySearch(columns, spot.across()) >= 0)
                || cornerAt(spot).isPresent()
                || (isExact && atLeast(spot) == 0);
    }

    Optional<Corner> cornerAt(Spot spot) {
        return corners.stream()
                .filter(corner -> corner.first() == spot.across() && corner.second() == spot.up())
                .findFirst();
    }
}
