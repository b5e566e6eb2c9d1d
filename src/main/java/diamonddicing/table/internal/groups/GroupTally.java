package diamonddicing.table.internal.groups;

import diamonddicing.cube.Aggregator;
import java.util.Arrays;

/** The rows and the total of each group, in all and within a diamond. One thread uses one tally. */
final class GroupTally {
    private final Aggregator aggregator;

    /** Each has two entries for a group: for all its rows, and for those kept. */
    private final long[] rows;

    private final long[] totals;
    private final long[] lastOrigins;

    GroupTally(int groups, Aggregator aggregator) {
        this.aggregator = aggregator;
        rows = new long[2 * groups];
        totals = new long[2 * groups];
        lastOrigins = new long[2 * groups];
        Arrays.fill(totals, aggregator.identity());
    }

    void add(int group, boolean kept, long repeats, long weight) {
        addAt(2 * group, repeats, weight);
        addAt(2 * group + 1, kept ? repeats : 0, kept ? weight : aggregator.identity());
    }

    /** For the parts of split rows, which come one after another. {@code origin} tells the rows apart, and is not 0. */
    void addOnce(long origin, int group, boolean kept, long repeats, long weight) {
        for (int at = 2 * group; at <= 2 * group + (kept ? 1 : 0); at++) {
            if (lastOrigins[at] != origin) {
                lastOrigins[at] = origin;
                addAt(at, repeats, weight);
            }
        }
    }

    void add(GroupTally other) {
        for (int at = 0; at < rows.length; at++) {
            addAt(at, other.rows[at], other.totals[at]);
        }
    }

    private void addAt(int at, long count, long total) {
        rows[at] += count;
        totals[at] = aggregator.combine(totals[at], total);
    }

    GroupedRows.Group group(int group, String name) {
        return new GroupedRows.Group(
                name, rows[2 * group], rows[2 * group + 1], total(2 * group), total(2 * group + 1));
    }

    private long total(int at) {
        return rows[at] == 0 ? 0 : totals[at];
    }
}
