package diamonddicing.explore.internal.words;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The answer as one sentence: "3 products with at least 5 in sales, in 3 cities with at least 10". */
public final class Sentence {
    /** With more dimensions, a clause for each would not fit in two lines. */
    private static final int MOST_CLAUSES = 4;

    private Sentence() {}

    /** {@code kept} is the number of values retained in each dimension. It has no final period. */
    public static String of(Settings settings, Axes axes, long[] kept) {
        boolean empty = Arrays.stream(kept).allMatch(count -> count == 0);
        if (kept.length > MOST_CLAUSES) {
            return (empty ? "No values" : ofStep(axes, kept)) + eachOfMany(settings, axes);
        }
        List<String> clauses = new ArrayList<>();
        // Where all count the same thing, it is named once: "with at least 5 in sales, in 3 cities with at least 10".
        boolean unitSaid = false;
        for (int d = 0; d < kept.length; d++) {
            List<String> needs = needs(settings, axes, d);
            if (!needs.isEmpty() && unitSaid) {
                needs = List.of(
                        "at least " + Words.number(settings.carats().get(d).stripTrailingZeros()));
            }
            unitSaid |= !needs.isEmpty() && axes.conditionCount() == axes.dimensionCount();
            clauses.add((empty ? Nouns.plural(axes, d) : Nouns.count(axes, d, kept[d]))
                    + (needs.isEmpty() ? "" : " with " + Words.list(needs, needs.size())));
        }
        String all = clauses.size() == 2 ? String.join(", in ", clauses) : Words.list(clauses, clauses.size());
        return (empty ? "There are no " + all : all) + (settings.largestPiece() ? " (largest piece only)" : "");
    }

    /** A phrase for each of a dimension's conditions that asks for anything. */
    public static List<String> needs(Settings settings, Axes axes, int dimension) {
        return Arrays.stream(axes.conditionsOf(dimension))
                .filter(c -> !Needs.isNothing(axes, c, settings.threshold(c, axes)))
                .mapToObj(c -> Needs.atLeast(axes, c, settings.threshold(c, axes)))
                .toList();
    }

    private static String eachOfMany(Settings settings, Axes axes) {
        BigDecimal first = settings.carats().get(0);
        if (axes.conditionCount() > axes.caratCount()
                || settings.carats().stream().anyMatch(each -> each.compareTo(first) != 0)) {
            return ", each with what its dimension asks";
        }
        return Needs.isNothing(axes, 0, first) ? "" : ", each with " + Needs.atLeast(axes, 0, first);
    }

    /** "5 products and 4 cities": what is left in the middle of a cascade, where some still fall short. */
    public static String ofStep(Axes axes, long[] left) {
        if (left.length > MOST_CLAUSES) {
            return Words.count(Arrays.stream(left).sum(), "value") + " in " + left.length + " dimensions";
        }
        List<String> counts = IntStream.range(0, left.length)
                .mapToObj(d -> Nouns.count(axes, d, left[d]))
                .toList();
        return Words.list(counts, counts.size());
    }
}
