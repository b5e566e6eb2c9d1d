package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Yardstick;
import java.util.List;

/** One yardstick's totals, lowered as its cells or facts are lost. */
interface Meter {
    long total(int slice, Marks live);

    /** Takes a cell from a slice, once its mark is clear, and tells whether the total may now be under the watch. */
    boolean lose(int slice, int number, long weight, Marks live, long watch);

    Meter copy();

    /** Cells, rows or a sum. */
    record Sum(long[] totals, boolean counts) implements Meter {
        @Override
        public long total(int slice, Marks live) {
            return totals[slice];
        }

        @Override
        public boolean lose(int slice, int number, long weight, Marks live, long watch) {
            totals[slice] -= counts ? 1 : weight;
            return totals[slice] < watch;
        }

        @Override
        public Meter copy() {
            return new Sum(totals.clone(), counts);
        }
    }

    /** Distinct values, of which one is lost with the last fact of its group. */
    record Groups(long[] totals, Marks starts) implements Meter {
        @Override
        public long total(int slice, Marks live) {
            return totals[slice];
        }

        @Override
        public boolean lose(int slice, int number, long weight, Marks live, long watch) {
            return !live.anyInGroupOf(number, starts) && --totals[slice] < watch;
        }

        @Override
        public Meter copy() {
            return new Groups(totals.clone(), starts);
        }
    }

    /**
     * A maximum, which is the first live cell of a list that runs from heaviest to lightest.
     *
     * @param firstLive where each slice's list is known to have no such cell before it
     */
    record Heaviest(Yardstick yardstick, CellIndex index, int[] firstLive) implements Meter {
        @Override
        public long total(int slice, Marks live) {
            int[] members = index.members(yardstick.dimension());
            for (; firstLive[slice] < index.end(slice); firstLive[slice]++) {
                int cell = members[firstLive[slice]];
                if (live.has(cell) && countsFor(slice, cell)) {
                    return Math.max(yardstick.nothing(), index.weight(cell));
                }
            }
            return yardstick.nothing();
        }

        /** A node's list has its links in both directions. */
        private boolean countsFor(int slice, int cell) {
            List<Integer> fields = yardstick.fields();
            return fields.size() > 1
                    || index.layout().slice(index.page(cell), index.position(cell), fields.get(0)) == slice;
        }

        @Override
        public boolean lose(int slice, int number, long weight, Marks live, long watch) {
            return true;
        }

        @Override
        public Meter copy() {
            return new Heaviest(yardstick, index, firstLive.clone());
        }
    }
}
