package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;

/** Which of a dimension's values the table lists, and in what order. */
record ValueOrder(int dimension, Axes axes, int[] slices) {
    /** A search and a sort, over the facts that they need. */
    record Query(ValueFacts facts, String search, ValueFacts.Field field, boolean descending) {}

    static ValueOrder of(Query query, Progress progress) {
        ValueFacts facts = query.facts();
        Axes axes = facts.axes();
        String wanted = fold(query.search().strip());
        int[] slices = axes.slices(facts.dimension())
                .filter(slice -> wanted.isEmpty() || fold(axes.valueOf(slice)).contains(wanted))
                .toArray();
        progress.checkCancelled();
        long[] keys = new long[axes.sliceCount()];
        Arrays.stream(slices).forEach(slice -> keys[slice] = facts.sortKey(query.field(), slice));
        IntComparator rising = query.field() == ValueFacts.Field.VALUE
                ? (a, b) -> compareNaturally(axes.valueOf(a), axes.valueOf(b))
                : (a, b) -> Long.compare(keys[a], keys[b]);
        IntArrays.mergeSort(slices, query.descending() ? rising.reversed() : rising);
        return new ValueOrder(facts.dimension(), axes, slices);
    }

    /** Ignores case and accents, which people leave out when they search. */
    private static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Normalizer.isNormalized(lower, Normalizer.Form.NFKD)
                ? lower
                : Normalizer.normalize(lower, Normalizer.Form.NFKD).replaceAll("[\\u0300-\\u036F]", "");
    }

    /** Whole numbers come first, by size, so that id 9 is before id 10. */
    private static int compareNaturally(String left, String right) {
        int order = Integer.compare(digits(left), digits(right));
        return order != 0 ? order : left.compareToIgnoreCase(right);
    }

    private static int digits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return Integer.MAX_VALUE;
            }
        }
        return text.length();
    }

    int rowOf(int slice) {
        return IntArrayList.wrap(slices).indexOf(slice);
    }
}
