package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Totals;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.shape.ShapedBlock;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Tells which rows of a table are in a diamond. A row that is split is in it if any of its parts is. Threads may share it. */
public final class RetainedRows {
    private static final int DROPPED = -1;

    private final RowCoder coder;

    /** For each slice of the coder, the diamond's slice. The coder may also have values that only left-out rows have. */
    private final int[] keptSlice;

    /** {@code kept} is the totals of a diamond of the coder's cube. */
    public RetainedRows(RowCoder coder, Totals kept) {
        this.coder = coder;
        Axes axes = coder.axes();
        keptSlice = new int[axes.sliceCount()];
        Arrays.fill(keptSlice, DROPPED);
        for (int d = 0; d < axes.dimensionCount(); d++) {
            Dimension dimension = axes.dimension(d);
            int code = -1;
            for (int slice : kept.present(d).toArray()) {
                String value = kept.axes().valueOf(slice);
                boolean next = code + 1 < dimension.values().size()
                        && dimension.values().get(code + 1).equals(value);
                code = next ? code + 1 : dimension.codeOf(value);
                if (code < 0) {
                    throw new InputException("The table has changed since it was diced. Load it again, then export.");
                }
                keptSlice[axes.firstSlice(d) + code] = slice;
            }
        }
    }

    /**
     * A flag for each row of the source's block.
     *
     * @param rows from {@link RowCoder#newRows}, one for each thread
     * @param slices for as many fields as it has arrays, gets each retained row's slice in the diamond
     */
    public boolean[] of(ShapedBlock block, CodedRows rows, int[][] slices) {
        boolean[] flags = new boolean[block.source().rows()];

        for (ShapedBlock.Piece piece : block.pieces()) {
            coder.code(piece.rows(), rows);
            IntUnaryOperator origins = piece.sourceRows();
            for (int row = 0; row < rows.count(); row++) {
                flags[origins.applyAsInt(row)] |= retains(rows, row);
            }
            for (int field = 0; field < slices.length; field++) {
                putSlices(piece, field, rows.codeOfEntry(), slices[field]);
            }
        }
        return flags;
    }

    /** Whether a coded row is used, and has only retained values. */
    public boolean retains(CodedRows rows, int row) {
        CellLayout layout = rows.layout();
        boolean inDiamond = rows.reason(row) == null;
        for (int field = 0; inDiamond && field < coder.axes().fieldCount(); field++) {
            inDiamond = keptSlice[layout.slice(rows.cells(), row * layout.stride(), field)] != DROPPED;
        }
        return inDiamond;
    }

    /** From the column and not from the cells, in which a link's ends may have changed places. */
    private void putSlices(ShapedBlock.Piece piece, int field, int[] codeOfEntry, int[] slices) {
        coder.field(field).code(piece.rows(), codeOfEntry);
        int first = coder.axes().firstSlice(coder.axes().dimensionOfField(field));
        char[] entries =
                piece.rows().columns().get(field).readCodes(piece.rows().rows());
        IntUnaryOperator origins = piece.sourceRows();
        for (int row = 0; row < entries.length; row++) {
            int code = codeOfEntry[entries[row]];
            slices[origins.applyAsInt(row)] = code < 0 ? 0 : Math.max(0, keptSlice[first + code]);
        }
    }
}
