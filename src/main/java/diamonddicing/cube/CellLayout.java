package diamonddicing.cube;

import java.util.stream.IntStream;

/**
 * How a cell is packed into longs: the codes of its values side by side, then its weight unless every weight is 1.
 * The first dimension takes the highest bits and sign bits stay clear, so comparing longs orders cells by their codes.
 */
public final class CellLayout {
    private static final int WORD_BITS = Long.SIZE - 1;

    private final int[] word;
    private final int[] shift;
    private final int[] mask;
    private final int[] firstSlice;
    private final int keyWords;
    private final boolean weighted;

    public CellLayout(Axes axes) {
        int dimensions = axes.dimensionCount();
        word = new int[dimensions];
        shift = new int[dimensions];
        mask = new int[dimensions];
        firstSlice = IntStream.range(0, dimensions).map(axes::firstSlice).toArray();
        int lastWord = 0;
        int used = 0;
        for (int d = dimensions - 1; d >= 0; d--) {
            int highestCode = Math.max(0, axes.dimension(d).values().size() - 1);
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(highestCode);
            if (used + bits > WORD_BITS) {
                lastWord++;
                used = 0;
            }
            word[d] = lastWord;
            shift[d] = used;
            mask[d] = (1 << bits) - 1;
            used += bits;
        }
        for (int d = 0; d < dimensions; d++) {
            word[d] = lastWord - word[d];
        }
        keyWords = lastWord + 1;
        weighted = axes.aggregator() != Aggregator.COUNT;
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

    public int word(int dimension) {
        return word[dimension];
    }

    public int shift(int dimension) {
        return shift[dimension];
    }

    public int mask(int dimension) {
        return mask[dimension];
    }

    /** The code in one dimension of the cell that starts at {@code cells[at]}. */
    public int code(long[] cells, int at, int dimension) {
        return (int) (cells[at + word[dimension]] >>> shift[dimension]) & mask[dimension];
    }

    public int slice(long[] cells, int at, int dimension) {
        return firstSlice[dimension] + code(cells, at, dimension);
    }

    public long weight(long[] cells, int at) {
        return weighted ? cells[at + keyWords] : 1;
    }

    /** Sets a code in a cell whose bits for that dimension are still clear. */
    public void putCode(long[] cells, int at, int dimension, int code) {
        cells[at + word[dimension]] |= (long) code << shift[dimension];
    }

    /** Copies a cell of two longs or more. */
    public void copy(long[] from, int at, long[] to, int target) {
        to[target] = from[at];
        to[target + 1] = from[at + 1];
        if (stride() > 2) {
            System.arraycopy(from, at + 2, to, target + 2, stride() - 2);
        }
    }

    /** One for each dimension. */
    public DimensionScanner[] scanners() {
        DimensionScanner[] scanners = new DimensionScanner[word.length];
        for (int d = 0; d < word.length; d++) {
            scanners[d] = new DimensionScanner(this, d, firstSlice[d]);
        }
        return scanners;
    }
}
