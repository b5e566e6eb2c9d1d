package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Totals;
import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ByteDictionary;
import diamonddicing.table.internal.store.ColumnChunk;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One block's rows as packed cells, each with its reason if it is left out. One thread reuses it block after block. */
public final class CodedRows {
    private static final byte USED = Byte.MAX_VALUE;
    private static final LoadReport.Reason[] REASONS = LoadReport.Reason.values();

    private final CellLayout layout;
    private final int stride;
    private final long[] cells;
    private final byte[] reasons;
    private final char[] entryOfRow;
    private final byte[] buffer;
    private final int[] codeOfEntry;
    private final long[] weightOfEntry;
    /** For each requirement, what each row gives to it, or {@link Totals#ABSENT}. Empty for one that reads the cells. */
    private final long[][] amounts;

    /** Which links were turned round to put their lower end first. */
    private final BitSet turned = new BitSet();

    private @Nullable CodedRows scratch;
    private List<ColumnChunk> chunks = List.of();
    private long[] repeats = {};
    private int count;
    private boolean anyLeftOut;

    CodedRows(CellLayout layout, int capacity, int requirements) {
        this.layout = layout;
        amounts = new long[requirements][0];
        stride = layout.stride();
        cells = new long[capacity * stride];
        reasons = new byte[capacity];
        entryOfRow = new char[capacity];
        buffer = new byte[capacity * Character.BYTES + ByteDictionary.PADDING];
        codeOfEntry = new int[capacity];
        weightOfEntry = new long[capacity];
    }

    void start(Block block) {
        chunks = block.columns();
        count = block.rows();
        anyLeftOut = false;
        turned.clear();
        Arrays.fill(cells, 0, count * stride, 0);
        Arrays.fill(reasons, 0, count, USED);
    }

    /** For a coder to fill in: each entry's code, or the complement of the ordinal of a reason. */
    int[] codeOfEntry() {
        return codeOfEntry;
    }

    long[] weightOfEntry() {
        return weightOfEntry;
    }

    void putCodes(int dimension, int column, boolean anyRejected) {
        readColumn(column, anyRejected);
        fillField(layout.word(dimension), layout.shift(dimension));
    }

    /** A row that is left out gets the code 0. */
    private void fillField(int word, int shift) {
        for (int row = 0, at = word; row < count; row++, at += stride) {
            int code = codeOfEntry[entryOfRow[row]];
            cells[at] |= (long) (code & ~(code >> 31)) << shift;
        }
    }

    /** Leaves out the rows whose entry in a column is rejected, and codes nothing. */
    void filter(int column, boolean anyRejected) {
        if (anyRejected) {
            readColumn(column, true);
        }
    }

    void putWeights(int column, boolean anyRejected) {
        readColumn(column, anyRejected);
        fillWord(layout.keyWords());
    }

    /** For a requirement's coder to fill in, by row. */
    long[] amounts(int requirement) {
        if (amounts[requirement].length == 0) {
            amounts[requirement] = new long[reasons.length];
        }
        return amounts[requirement];
    }

    /** The same rows with no codes, in which a requirement's measure can be weighed. */
    CodedRows scratch(Block block) {
        if (scratch == null) {
            scratch = new CodedRows(
                    new CellLayout(new Axes(List.of(), Aggregator.SUM, "", Scale.WHOLE)), reasons.length, 0);
        }
        scratch.start(block);
        return scratch;
    }

    /** Gives each row the code of its entry in a column. */
    void readCodes(int column, long[] byRow) {
        readColumn(column, false);
        for (int row = 0; row < count; row++) {
            byRow[row] = codeOfEntry[entryOfRow[row]];
        }
    }

    /** Makes a link and its reverse the same cell. */
    void orderEnds() {
        for (int row = 0, at = 0; row < count; row++, at += stride) {
            int from = layout.code(cells, at, 0);
            int to = layout.code(cells, at, 1);
            if (from > to) {
                turned.set(row);
                // Two codes always fit in one word.
                cells[at] = 0;
                layout.putCode(cells, at, 0, to);
                layout.putCode(cells, at, 1, from);
            }
        }
    }

    boolean isTurned(int row) {
        return turned.get(row);
    }

    void putRepeats(int column) {
        ColumnChunk.Entries entries = chunks.get(column).entries();
        readColumn(column, false);
        repeats = IntStream.range(0, count)
                .mapToLong(row -> Long.parseLong(entries.string(entryOfRow[row])))
                .toArray();
    }

    void weighByRepeats() {
        for (int row = 0; row < count; row++) {
            cells[row * stride + layout.keyWords()] = repeats(row);
        }
    }

    private void readColumn(int column, boolean anyRejected) {
        chunks.get(column).readCodes(count, entryOfRow, buffer);
        for (int row = 0; anyRejected && row < count; row++) {
            if (codeOfEntry[entryOfRow[row]] < 0) {
                leaveOut(row, REASONS[~codeOfEntry[entryOfRow[row]]]);
            }
        }
    }

    private void fillWord(int word) {
        for (int row = 0; row < count; row++) {
            cells[row * stride + word] |= weightOfEntry[entryOfRow[row]];
        }
    }

    void leaveOut(int row, LoadReport.Reason reason) {
        reasons[row] = (byte) Math.min(reasons[row], reason.ordinal());
        anyLeftOut = true;
    }

    public int count() {
        return count;
    }

    /** How many rows of the source a row stands for. */
    public long repeats(int row) {
        return repeats.length == 0 ? 1 : repeats[row];
    }

    /** How many rows of the source the block stands for. */
    long sourceRows() {
        return repeats.length == 0 ? count : Arrays.stream(repeats).sum();
    }

    boolean anyLeftOut() {
        return anyLeftOut;
    }

    /** Null if the row is used. */
    public LoadReport.@Nullable Reason reason(int row) {
        return reasons[row] == USED ? null : REASONS[reasons[row]];
    }

    /** Row {@code n} starts at {@code n * layout.stride()}. */
    public long[] cells() {
        return cells;
    }

    public CellLayout layout() {
        return layout;
    }

    /** Copies a row's cell and then its amounts, which take {@link RowCoder#recordLength} longs. */
    public void copyRecord(int row, long[] to, int at) {
        System.arraycopy(cells, row * stride, to, at, stride);
        for (int r = 0; r < amounts.length; r++) {
            to[at + stride + r] = amounts[r].length == 0 ? Totals.ABSENT : amounts[r][row];
        }
    }

    /** Moves the used rows to the front of {@link #cells} and of the amounts, and returns how many longs they take. */
    int compact() {
        if (!anyLeftOut) {
            return count * stride;
        }
        for (long[] byRow : amounts) {
            for (int row = 0, kept = 0; row < Math.min(count, byRow.length); row++) {
                byRow[kept] = byRow[row];
                kept += reasons[row] == USED ? 1 : 0;
            }
        }
        int length = 0;
        for (int row = 0; row < count; row++) {
            for (int word = 0; reasons[row] == USED && word < stride; word++) {
                cells[length++] = cells[row * stride + word];
            }
        }
        return length;
    }
}
