package diamonddicing.dice.internal.explain;

import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.stream.IntStream;

/** Which conditions <em>bind</em>: without one of those, the diamond would be larger. Any other removes nothing that the rest would keep. */
public final class Binding {
    private final long cells;
    private final long[] cellsWithout;

    private Binding(long cells, long[] cellsWithout) {
        this.cells = cells;
        this.cellsWithout = cellsWithout;
    }

    /** Dices once more for each condition that asks for anything, unless the diamond is the whole cube. */
    public static Binding of(Dicer dicer, Diamond diamond, Progress progress) {
        Conditions conditions = diamond.conditions();
        long cells = diamond.kept().cells();
        Progress named = progress.renamed("Trying each condition");
        return new Binding(
                cells,
                IntStream.range(0, conditions.count())
                        .mapToLong(c ->
                                conditions.asks(c) && cells < diamond.start().cells()
                                        ? dicer.dice(conditions.without(c), named)
                                                .kept()
                                                .cells()
                                        : cells)
                        .toArray());
    }

    public boolean binds(int condition) {
        return cellsWithout[condition] > cells;
    }

    /** The cells of the diamond of all the other conditions. */
    public long cellsWithout(int condition) {
        return cellsWithout[condition];
    }
}
