package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Page;
import diamonddicing.dice.internal.Selections;
import diamonddicing.work.Progress;

/** A bit for each of a table's cells. */
final class Marks {
    private final long[] words;

    private Marks(long[] words) {
        this.words = words;
    }

    static Marks all(int cells) {
        return new Marks(Selections.all(cells));
    }

    /** Marks the first fact of each {@linkplain CellLayout#group group}. */
    static Marks groupStarts(Cells facts, Progress progress) {
        CellLayout layout = facts.layout();
        long[] words = new long[(int) ((facts.count() + Long.SIZE - 1) / Long.SIZE)];
        long[] buffer = facts.newBuffer();
        long last = -1;
        int number = 0;
        for (Page page : facts.pages()) {
            progress.checkCancelled();
            long[] cells = page.open(buffer);
            for (int at = 0, length = page.length(); at < length; at += layout.stride(), number++) {
                long group = layout.group(cells, at);
                words[number >>> 6] |= group == last ? 0 : 1L << number;
                last = group;
            }
        }
        return new Marks(words);
    }

    /** Visits the marked cells of a table in order. Pages without any are not read. */
    void scan(Cells table, CellLists.Visitor visitor, Progress progress) {
        int stride = table.layout().stride();
        long[] buffer = table.newBuffer();
        int first = 0;
        for (Page page : table.pages()) {
            progress.checkCancelled();
            int end = first + page.length() / stride;
            int cell = next(first, end);
            long[] cells = cell < end ? page.open(buffer) : buffer;
            for (; cell < end; cell = next(cell + 1, end)) {
                visitor.visit(cell, cells, (cell - first) * stride);
            }
            first = end;
        }
    }

    /** The first marked cell from one on; at least {@code end} if there is none before that. */
    private int next(int from, int end) {
        for (int cell = from; cell < end; cell = (cell | (Long.SIZE - 1)) + 1) {
            long ahead = words[cell >>> 6] >>> cell;
            if (ahead != 0) {
                return cell + Long.numberOfTrailingZeros(ahead);
            }
        }
        return end;
    }

    boolean has(int cell) {
        return (words[cell >>> 6] & (1L << cell)) != 0;
    }

    void clear(int cell) {
        words[cell >>> 6] &= ~(1L << cell);
    }

    /**
     * Whether any mark is left in the group of a cell whose own is clear. It looks both ways in turn, so a long group
     * is quick to empty from either end.
     */
    boolean anyInGroupOf(int cell, Marks groupStarts) {
        long[] starts = groupStarts.words;
        int up = cell >>> 6;
        int down = up;
        long above = -2L << cell;
        long below = ~above;
        while (up < words.length || down >= 0) {
            if (up < words.length) {
                long nearest = Long.lowestOneBit((words[up] | starts[up]) & above);
                if ((nearest & ~starts[up]) != 0) {
                    return true;
                }
                up = nearest == 0 ? up + 1 : words.length;
            }
            if (down >= 0) {
                long nearest = Long.highestOneBit((words[down] | starts[down]) & below);
                if ((nearest & words[down]) != 0) {
                    return true;
                }
                down = nearest == 0 ? down - 1 : -1;
            }
            above = -1;
            below = -1;
        }
        return false;
    }

    Marks copy() {
        return new Marks(words.clone());
    }
}
