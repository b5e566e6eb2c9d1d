package diamonddicing.explore.internal.compare;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Nouns;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What changed from one diamond to another, by name, in each dimension that both have. */
public record Changes(Snapshot before, Snapshot after, List<InDimension> dimensions) {
    /** What became of a value. */
    public enum Kind {
        STAYED,
        LEFT,
        ENTERED
    }

    /**
     * The changes in one dimension, in code order. Those who left are slices of the earlier cube, and the others of the later.
     *
     * @param numberBefore the dimension's number in the earlier cube
     */
    public record InDimension(String name, int numberBefore, int numberAfter, int[] stayed, int[] left, int[] entered) {
        public int[] slices(Kind kind) {
            return switch (kind) {
                case STAYED -> stayed;
                case LEFT -> left;
                case ENTERED -> entered;
            };
        }
    }

    public static Changes between(Snapshot before, Snapshot after) {
        List<InDimension> dimensions = new ArrayList<>();
        for (int d = 0; d < before.axes().dimensionCount(); d++) {
            int number = d;
            named(after.axes(), before.axes().dimension(d).name())
                    .ifPresent(other -> dimensions.add(between(before, number, after, other)));
        }
        return new Changes(before, after, dimensions);
    }

    private static OptionalInt named(Axes axes, String name) {
        return IntStream.concat(
                        IntStream.range(0, axes.dimensionCount())
                                .filter(d -> axes.dimension(d).name().equals(name)),
                        IntStream.range(0, axes.dimensionCount())
                                .filter(d -> axes.dimension(d).name().equalsIgnoreCase(name)))
                .findFirst();
    }

    private static InDimension between(Snapshot before, int from, Snapshot after, int to) {
        Totals was = before.diamond().kept();
        Totals is = after.diamond().kept();
        int[] codes = ValueMatch.of(before.axes().dimension(from), after.axes().dimension(to));
        IntArrayList stayed = new IntArrayList();
        IntArrayList left = new IntArrayList();
        boolean[] hasStayed = new boolean[after.axes().sliceCount()];
        was.present(from).forEach(slice -> {
            int code = codes[slice - before.axes().firstSlice(from)];
            int later = after.axes().firstSlice(to) + code;
            if (code != ValueMatch.NONE && is.has(later)) {
                stayed.add(later);
                hasStayed[later] = true;
            } else {
                left.add(slice);
            }
        });
        return new InDimension(
                before.axes().dimension(from).name(),
                from,
                to,
                stayed.toIntArray(),
                left.toIntArray(),
                is.present(to).filter(slice -> !hasStayed[slice]).toArray());
    }

    /** The side whose slices a kind's are, and whose diamond they are in. */
    public Snapshot home(Kind kind) {
        return kind == Kind.LEFT ? before : after;
    }

    /** The same slices, those with the largest total in their diamond first. */
    public int[] ranked(InDimension dimension, Kind kind) {
        Totals kept = home(kind).diamond().kept();
        int[] slices = dimension.slices(kind).clone();
        IntArrays.stableSort(slices, (a, b) -> Long.compare(kept.get(b), kept.get(a)));
        return slices;
    }

    /** Why a value that left is not in the later diamond, or one that entered was not in the earlier. */
    public String why(InDimension dimension, Kind kind, int slice) {
        String value = home(kind).axes().valueOf(slice);
        return switch (kind) {
            case STAYED -> "";
            case LEFT -> after.whyNot(dimension.numberAfter(), value);
            case ENTERED -> before.whyNot(dimension.numberBefore(), value);
        };
    }

    /** "14 customers and 27 products left, and 1 customer entered." */
    public String sentence() {
        if (dimensions.isEmpty()) {
            return "The two diamonds have no dimension of the same name, so there is nothing to compare.";
        }
        String left = counts(Kind.LEFT);
        String entered = counts(Kind.ENTERED);
        if (left.isEmpty() && entered.isEmpty()) {
            return "No value has left, and none has entered.";
        }
        return (left.isEmpty() ? "No value" : left) + " left, and " + (entered.isEmpty() ? "none" : entered)
                + " entered.";
    }

    /** "14 customers and 27 products". Empty if there are none. */
    public String counts(Kind kind) {
        List<String> counts = dimensions.stream()
                .filter(dimension -> dimension.slices(kind).length > 0)
                .map(dimension -> Nouns.count(before.axes(), dimension.numberBefore(), dimension.slices(kind).length))
                .toList();
        return Words.list(counts, counts.size());
    }
}
