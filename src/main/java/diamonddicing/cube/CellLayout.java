package diamonddicing.cube;

import diamonddicing.work.internal.Internal;
import java.util.stream.IntStream;

/**
 * How a cell is packed into longs: the codes in its {@linkplain Axes fields} side by side, then its weight unless every weight is 1.
 * The first field takes the highest bits and sign bits stay clear, so comparing longs orders cells by their codes.
 */
public final class CellLayout {
    private static final int WORD_BITS = Long.SIZE - 1;

    private final int[] word;
    private final int[] shift;
    private final int[] mask;
    private final int[] firstSlice;
    private final int keyWords;
    private final boolean weighted;

    /** The fields from the highest bits to the lowest. */
    private final int[] order;

    /** The number of codes in the field that facts of distinct values have beyond a cell's; 0 if there is no such field. */
    private final int groups;

    public CellLayout(Axes axes) {
        this(axes, IntStream.range(0, axes.fieldCount()).toArray(), 0, axes.aggregator() != Aggregator.COUNT);
    }

    private CellLayout(Axes axes, int[] order, int groups, boolean weighted) {
        this.order = order;
        this.groups = groups;
        this.weighted = weighted;
        word = new int[order.length];
        shift = new int[order.length];
        mask = new int[order.length];
        firstSlice = new int[order.length];
        int lastWord = 0;
        int used = 0;
        for (int place = order.length - 1; place >= 0; place--) {
            int f = order[place];
            int codes = groups;
            if (f < axes.fieldCount()) {
                firstSlice[f] = axes.firstSlice(axes.dimensionOfField(f));
                codes = axes.dimension(axes.dimensionOfField(f)).values().size();
            }
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, codes - 1));
            if (used + bits > WORD_BITS) {
                lastWord++;
                used = 0;
            }
            word[f] = lastWord;
            shift[f] = used;
            mask[f] = (1 << bits) - 1;
            used += bits;
        }
        for (int f = 0; f < order.length; f++) {
            word[f] = lastWord - word[f];
        }
        keyWords = lastWord + 1;
    }

    /**
     * The layout of a condition's {@linkplain Cube#facts facts}. Those of distinct values have one more field, the last,
     * and are sorted by the value that they count for and then by that field.
     */
    static CellLayout ofFacts(Axes axes, int condition) {
        Yardstick yardstick = axes.yardstick(condition);
        IntStream fields = IntStream.range(0, axes.fieldCount());
        if (yardstick.weighing() != Weighing.DISTINCT) {
            return new CellLayout(axes, fields.toArray(), 0, true);
        }
        int[] order = IntStream.concat(IntStream.of(yardstick.fields().get(0), axes.fieldCount()), fields)
                .distinct()
                .toArray();
        return new CellLayout(axes, order, Math.max(1, Math.toIntExact(yardstick.whole())), false);
    }

    /** The same kind of cells, over other values. */
    CellLayout over(Axes axes) {
        return new CellLayout(axes, order, groups, weighted);
    }

    /** How many bits of the first word are in use. */
    int leadingBits() {
        return shift[order[0]] + Integer.bitCount(mask[order[0]]);
    }

    /** Whether these are facts of distinct values, in which each run of one {@link #group} counts once. */
    @Internal
    public boolean isGrouped() {
        return groups > 0;
    }

    /** A number for a fact's pair of the value that it counts for, and the distinct value. */
    @Internal
    public long group(long[] cells, int at) {
        return (long) slice(cells, at, order[0]) << Integer.SIZE | code(cells, at, order[1]);
    }

    /** The fields of these cells that count towards a yardstick. A link's distinct values are stored once for each end. */
    @Internal
    public int[] countedFields(Yardstick yardstick) {
        return isGrouped()
                ? new int[] {order[0]}
                : yardstick.fields().stream().mapToInt(field -> field).toArray();
    }

    /** Longs per cell. */
    public int stride() {
        return weighted ? keyWords + 1 : keyWords;
    }

    public int keyWords() {
        return keyWords;
    }

    public boolean weighted() {
        return weighted;
    }

    public int word(int field) {
        return word[field];
    }

    public int shift(int field) {
        return shift[field];
    }

    public int mask(int field) {
        return mask[field];
    }

    int firstSlice(int field) {
        return firstSlice[field];
    }

    /** The code in one field of the cell that starts at {@code cells[at]}. */
    public int code(long[] cells, int at, int field) {
        return (int) (cells[at + word[field]] >>> shift[field]) & mask[field];
    }

    public int slice(long[] cells, int at, int field) {
        return firstSlice[field] + code(cells, at, field);
    }

    public long weight(long[] cells, int at) {
        return weighted ? cells[at + keyWords] : 1;
    }

    /** Sets a code in a cell whose bits for that field are still clear. */
    public void putCode(long[] cells, int at, int field, int code) {
        cells[at + word[field]] |= (long) code << shift[field];
    }

    /** Copies a cell of two longs or more. */
    public void copy(long[] from, int at, long[] to, int target) {
        to[target] = from[at];
        to[target + 1] = from[at + 1];
        if (stride() > 2) {
            System.arraycopy(from, at + 2, to, target + 2, stride() - 2);
        }
    }

    /** One for each field. */
    public DimensionScanner[] scanners() {
        DimensionScanner[] scanners = new DimensionScanner[word.length];
        for (int f = 0; f < word.length; f++) {
            scanners[f] = new DimensionScanner(this, f, firstSlice[f]);
        }
        return scanners;
    }
}
