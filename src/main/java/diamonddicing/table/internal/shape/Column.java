package diamonddicing.table.internal.shape;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.values.NumberText;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A column that rules may name. Each is one of the source's, seen through a function, so its fields are worked out once
 * per entry of a block.
 *
 * @param source the column of the table that it comes from
 * @param lookUp from the source's cleaned text to its own; null if it is that column
 */
record Column(String name, int source, @Nullable UnaryOperator<String> lookUp) {
    String text(ColumnChunk.Entries entries, int entry) {
        return text(FieldText.clean(entries.string(entry)));
    }

    /** It reads the whole chunk, so it is for messages only. */
    String text(Block block, int row) {
        return text(FieldText.clean(block.string(row, source)));
    }

    /** The same column, with each percentage as the fraction that it stands for. */
    Column inHundredths() {
        return new Column(name, source, text -> NumberText.inHundredths(text(text)));
    }

    String text(String sourceText) {
        return lookUp == null ? sourceText : lookUp.apply(sourceText);
    }
}
