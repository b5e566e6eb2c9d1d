package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.gui.shaping.TextSearch;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Optional;

/** Which of a dimension's values the table lists, and in what order. */
record ValueOrder(int dimension, Axes axes, int[] slices) {
    /** A search and a sort, over the facts that they need. With no column to sort by, the shortlist gives the order. */
    record Query(ValueFacts facts, Shortlist shortlist, String search, Optional<Field> field, boolean descending) {}

    static ValueOrder of(Query query, Progress progress) {
        ValueFacts facts = query.facts();
        Axes axes = facts.axes();
        TextSearch search = new TextSearch(query.search());
        boolean named = axes.hasLabels(facts.dimension());
        int[] slices = axes.slices(facts.dimension())
                .filter(slice -> query.shortlist().lists(facts, slice))
                .filter(slice -> search.isEmpty()
                        || search.finds(axes.valueOf(slice))
                        || (named && search.finds(axes.labelOf(slice))))
                .toArray();
        progress.checkCancelled();
        IntComparator rising = query.field()
                .map(facts::rising)
                .orElseGet(() -> query.shortlist().order(facts));
        IntArrays.mergeSort(slices, query.descending() ? rising.reversed() : rising);
        return new ValueOrder(facts.dimension(), axes, slices);
    }
}
