package diamonddicing.gui.matrix;

/**
 * One side of the matrix: a run of a dimension's values by rank, cut into bins. All bins but the last hold as many
 * values as one another, or their differences would be drawn as stripes.
 *
 * @param dimension -1 for the single column of a cube that has one dimension
 * @param size how many values the dimension has
 */
record Span(int dimension, int size, int from, int count, int bins) {
    private static final int FEWEST = 3;
    /** A view is kept until it shows this many times the values that a fresh one would. */
    private static final int SLACK = 3;
    /** Up to this many values, the whole dimension is always in view. */
    private static final int FEW = 24;

    /** How many values a side can name: with ease, and in the smallest type. */
    record Room(int easy, int most) {}

    /**
     * All of a dimension, unless the {@code left} values that survive would be a sliver of it, or would lose their
     * names for the sake of those that were dropped.
     */
    static Span framing(int dimension, int size, int left, Room room) {
        int count = size <= FEW || left == 0 || 6L * left >= size ? size : Math.min(size, Math.max(FEW / 2, 3 * left));
        if (left > 0 && left <= room.most() && (count > room.most() || count < size)) {
            count = Math.min(count, Math.max(room.easy(), Math.min(room.most(), left + 2)));
        }
        return new Span(dimension, size, 0, count, count);
    }

    /**
     * This span, for as long as it frames the diamond well enough, and then {@code fresh}. A view that followed every
     * change would keep the frame at one size, and hide that the diamond grows or shrinks.
     */
    Span keptOr(Span fresh, int left, Room room) {
        boolean roomy = isWhole() || count >= Math.min(fresh.count, left + Math.max(2, left / 8));
        boolean named = count <= room.easy() || count <= fresh.count || fresh.count > room.most();
        return dimension == fresh.dimension
                        && size == fresh.size
                        && from == 0
                        && left > 0
                        && roomy
                        && named
                        && count <= SLACK * fresh.count
                ? this
                : fresh;
    }

    boolean isWhole() {
        return count == size;
    }

    Span whole() {
        return new Span(dimension, size, 0, size, size);
    }

    Span binned(int most) {
        return new Span(dimension, size, from, count, divideUp(count, divideUp(count, most)));
    }

    private int perBin() {
        return Math.max(1, divideUp(count, bins));
    }

    private static int divideUp(int amount, int parts) {
        return -Math.floorDiv(-amount, Math.max(1, parts));
    }

    /** Shows {@code factor} times as many values, keeping the one at {@code anchor}, from 0 to 1, in place. */
    Span zoomed(double factor, double anchor) {
        long wanted = factor < 1 ? (long) Math.floor(count * factor) : (long) Math.ceil(count * factor);
        int shown = (int) Math.min(size, Math.max(FEWEST, wanted));
        return new Span(dimension, size, from, shown, shown).moved((int) Math.round(anchor * (count - shown)));
    }

    Span moved(int ranks) {
        return new Span(dimension, size, Math.max(0, Math.min(size - count, from + ranks)), count, bins);
    }

    boolean isBinned() {
        return bins < count;
    }

    /** -1 if the rank is out of view. */
    int binOf(int rank) {
        return rank < from || rank >= from + count ? -1 : (rank - from) / perBin();
    }

    int firstRankOf(int bin) {
        return from + Math.min(count, bin * perBin());
    }

    /** Where a bin's ranks end, counting only those below {@code limit}. */
    int endOf(int bin, int limit) {
        return Math.max(firstRankOf(bin), Math.min(limit, firstRankOf(bin + 1)));
    }

    /** Where the first {@code ranks} values end, from 0 to 1 across the view. */
    double edgeOf(int ranks) {
        return ranks >= from + count ? 1 : Math.max(0, (double) (ranks - from) / perBin() / bins);
    }
}
