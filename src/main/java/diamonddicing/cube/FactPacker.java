package diamonddicing.cube;

import java.util.Arrays;

/** Packs one thread's rows as the {@linkplain Cube#facts facts} of one requirement. */
final class FactPacker {
    private static final int BATCH_FACTS = 1024;

    private final CellLayout source;
    private final CellLayout target;
    private final ExternalSort.Feed feed;
    private final int fields;
    private final int ends;
    private final long[] batch;

    FactPacker(Axes axes, Yardstick yardstick, CellLayout source, ExternalSort.Feed feed) {
        this.source = source;
        this.feed = feed;
        target = feed.layout();
        fields = axes.fieldCount();
        ends = target.isGrouped() ? yardstick.fields().size() : 1;
        batch = new long[BATCH_FACTS * ends * target.stride()];
    }

    /** Adds a fact for each of the first rows, but for those whose amount is {@link Totals#ABSENT}. */
    void add(long[] rows, int count, long[] amounts) {
        for (int first = 0; first < count; first += BATCH_FACTS) {
            int end = Math.min(count, first + BATCH_FACTS);
            feed.add(
                    batch,
                    target.isGrouped()
                            ? packGroups(rows, first, end, amounts)
                            : packWeights(rows, first, end, amounts));
        }
    }

    private int packWeights(long[] rows, int first, int end, long[] amounts) {
        int length = 0;
        for (int row = first; row < end; row++) {
            if (amounts[row] != Totals.ABSENT) {
                batch[length++] = rows[row * source.stride()];
                for (int word = 1; word < source.keyWords(); word++) {
                    batch[length++] = rows[row * source.stride() + word];
                }
                batch[length++] = amounts[row];
            }
        }
        return length;
    }

    private int packGroups(long[] rows, int first, int end, long[] amounts) {
        Arrays.fill(batch, 0, (end - first) * ends * target.stride(), 0);
        int length = 0;
        for (int turn = 0; turn < ends; turn++) {
            for (int row = first; row < end; row++) {
                if (amounts[row] != Totals.ABSENT) {
                    // The second turn stores a link for its other end.
                    for (int field = 0; field < fields; field++) {
                        target.putCode(batch, length, field, source.code(rows, row * source.stride(), field ^ turn));
                    }
                    target.putCode(batch, length, fields, (int) amounts[row]);
                    length += target.stride();
                }
            }
        }
        return length;
    }
}
