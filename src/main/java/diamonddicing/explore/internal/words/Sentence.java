package diamonddicing.explore.internal.words;

import diamonddicing.cube.Aggregator;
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
            boolean alike = settings.carats().stream()
                    .allMatch(each -> each.compareTo(settings.carats().get(0)) == 0);
            String bar = alike ? needs(settings, axes, 0, true) : "its dimension’s carats";
            return (empty ? "No values" : ofStep(axes, kept)) + (bar.isEmpty() ? "" : ", each with " + bar);
        }
        List<String> clauses = new ArrayList<>();
        boolean unitSaid = false;
        for (int d = 0; d < kept.length; d++) {
            String bar = needs(settings, axes, d, !unitSaid);
            unitSaid |= !bar.isEmpty();
            clauses.add((empty ? Nouns.plural(axes, d) : Nouns.count(axes, d, kept[d]))
                    + (bar.isEmpty() ? "" : " with " + bar));
        }
        String all = clauses.size() == 2 ? String.join(", in ", clauses) : Words.list(clauses, clauses.size());
        return empty ? "There are no " + all : all;
    }

    private static String needs(Settings settings, Axes axes, int dimension, boolean withUnit) {
        BigDecimal carats = settings.carats().get(dimension).stripTrailingZeros();
        if (carats.signum() <= 0 && axes.aggregator() != Aggregator.MAX) {
            return "";
        }
        String least = "at least " + Words.number(carats);
        String plural = carats.compareTo(BigDecimal.ONE) == 0 ? "" : "s";
        return !withUnit
                ? least
                : switch (axes.aggregator()) {
                    case COUNT -> least + " " + Words.cellNoun(axes) + plural;
                    case ROWS -> least + " row" + plural;
                    case SUM -> least + " in " + axes.measure();
                    case MAX -> "a largest " + axes.measure() + " of " + least;
                };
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
