package diamonddicing.table.internal.rollup;

import diamonddicing.table.RowRules;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.shape.Shaping;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;

/**
 * Codes one field of a cell. The two ends of a network's links share one coder, which sees their columns as one.
 *
 * @param column its column in the shaped rows
 * @param unreadable the code of the value that its level could not read; below 0 if there is none
 */
record FieldCoder(DimensionCoder coder, int column, int unreadable) {
    /** One for each of a table's dimensions. They can be used while the table is open. */
    static List<FieldCoder> allOf(ShapedTable table, RowRules rules, Progress progress) {
        List<FieldCoder> fields = new ArrayList<>();
        for (Level level : table.dimensions()) {
            int column = fields.size();
            DimensionCoder coder = table.isNetwork() && column > 0
                    ? fields.get(0).coder()
                    : new DimensionCoder(
                            table.isNetwork() ? Shaping.NODE : level.text(),
                            chunks(table, column, table.isNetwork() ? 2 : column + 1),
                            rules,
                            table.rows().spill(),
                            progress);
            fields.add(of(coder, level, column));
        }
        return fields;
    }

    /** The coder of a level that is no dimension. */
    static FieldCoder of(ShapedTable table, int column, RowRules rules, Progress progress) {
        Level level = table.levels().get(column);
        return of(
                new DimensionCoder(
                        level.text(),
                        chunks(table, column, column + 1),
                        rules,
                        table.rows().spill(),
                        progress),
                level,
                column);
    }

    private static FieldCoder of(DimensionCoder coder, Level level, int column) {
        return new FieldCoder(
                coder, column, level.isPlain() ? -1 : coder.dimension().codeOf(ShapedTable.UNREADABLE));
    }

    private static List<ColumnChunk> chunks(ShapedTable table, int firstColumn, int endColumn) {
        List<ColumnChunk> chunks = new ArrayList<>();
        for (int column = firstColumn; column < endColumn; column++) {
            for (Block block : table.rows().blocks()) {
                chunks.add(block.columns().get(column));
            }
        }
        return chunks;
    }

    /** Fills in the code of each of a block's entries, and tells whether any of them leaves its rows out. */
    boolean code(Block block, int[] codeOfEntry) {
        return coder.code(block.columns().get(column), codeOfEntry);
    }
}
