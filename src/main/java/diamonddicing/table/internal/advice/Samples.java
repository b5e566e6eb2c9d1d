package diamonddicing.table.internal.advice;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.store.Block;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Advice looks at some values only, so that it costs the same on any table. */
final class Samples {
    private Samples() {}

    /** Up to {@code most} values, evenly spread. */
    static List<String> of(List<String> values, int most) {
        int count = Math.min(most, values.size());
        return IntStream.range(0, count)
                .mapToObj(at -> values.get((int) ((long) at * values.size() / count)))
                .toList();
    }

    /** A column's fields in a block's first rows. */
    static List<String> of(Block block, int column, int most) {
        return Arrays.stream(block.strings(column, most)).map(FieldText::clean).toList();
    }
}
