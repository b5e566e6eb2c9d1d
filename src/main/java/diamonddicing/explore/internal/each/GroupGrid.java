package diamonddicing.explore.internal.each;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.compare.ValueMatch;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Values against groups: whose diamonds each value is in. Values go by their slices in the whole table's cube. */
public final class GroupGrid {
    private static final int BANDS = 240;
    private static final int FEW_GROUPS = 16;

    private final Axes axes;
    private final Level level;
    private final List<Group> groups;
    private final int emptyGroups;
    private final int[] timesKept;
    private final int[][] ranked;
    private final float[][][] overviews;

    /**
     * One group's diamond.
     *
     * @param size how many values it keeps in each dimension
     * @param present the values that have a row in the group
     */
    public record Group(String value, long[] size, long cells, long allCells, BitSet kept, BitSet present) {}

    private GroupGrid(Totals whole, Level level, List<Group> all) {
        axes = whole.axes();
        this.level = level;
        List<Group> filled = all.stream().filter(group -> group.cells() > 0).toList();
        emptyGroups = all.size() - filled.size();
        // A gap among periods or bands tells something, and one among many names does not.
        groups = level.isPlain() && all.size() > FEW_GROUPS && !filled.isEmpty() ? filled : List.copyOf(all);
        timesKept = new int[axes.sliceCount()];
        groups.forEach(group -> group.kept().stream().forEach(slice -> timesKept[slice]++));
        ranked = IntStream.range(0, axes.dimensionCount())
                .mapToObj(d ->
                        axes.slices(d).filter(slice -> timesKept[slice] > 0).toArray())
                .toArray(int[][]::new);
        for (int[] slices : ranked) {
            IntArrays.stableSort(slices, (a, b) -> {
                int order = timesKept[a] != timesKept[b] ? timesKept[b] - timesKept[a] : byFirstDifference(a, b);
                return order != 0 ? order : Long.compare(whole.get(b), whole.get(a));
            });
        }
        overviews = Arrays.stream(ranked).map(this::shrunk).toArray(float[][][]::new);
    }

    private float[][] shrunk(int[] slices) {
        int bands = Math.min(BANDS, slices.length);
        int[] bandOfSlice = new int[axes.sliceCount()];
        Arrays.fill(bandOfSlice, -1);
        int[] sizes = new int[bands];
        for (int rank = 0; rank < slices.length; rank++) {
            bandOfSlice[slices[rank]] = (int) ((long) rank * bands / slices.length);
            sizes[bandOfSlice[slices[rank]]]++;
        }
        float[][] shares = new float[groups.size()][bands];
        for (int g = 0; g < shares.length; g++) {
            float[] ofGroup = shares[g];
            groups.get(g).kept().stream()
                    .map(slice -> bandOfSlice[slice])
                    .filter(band -> band >= 0)
                    .forEach(band -> ofGroup[band] += 1f / sizes[band]);
        }
        return shares;
    }

    /** {@code whole} is the totals of the cube of all the rows. */
    public static GroupGrid of(EachGroup each, Totals whole, Settings settings, Progress progress) {
        List<Group> groups = new ArrayList<>();
        each.forEach(
                progress, (value, cube, quiet) -> groups.add(group(value, cube.dice(settings, quiet), whole.axes())));
        return new GroupGrid(whole, each.level(), groups);
    }

    private static Group group(String value, Diamond diamond, Axes whole) {
        BitSet kept = new BitSet();
        BitSet present = new BitSet();
        for (int d = 0; d < whole.dimensionCount(); d++) {
            int[] codes = ValueMatch.of(diamond.axes().dimension(d), whole.dimension(d));
            for (int code = 0; code < codes.length; code++) {
                if (codes[code] != ValueMatch.NONE) {
                    present.set(whole.firstSlice(d) + codes[code]);
                    kept.set(
                            whole.firstSlice(d) + codes[code],
                            diamond.kept().has(diamond.axes().firstSlice(d) + code));
                }
            }
        }
        return new Group(
                value,
                Extent.of(diamond.kept()).values(),
                diamond.kept().cells(),
                diamond.start().cells(),
                kept,
                present);
    }

    private int byFirstDifference(int one, int other) {
        for (Group group : groups) {
            if (group.kept().get(one) != group.kept().get(other)) {
                return group.kept().get(one) ? -1 : 1;
            }
        }
        return 0;
    }

    public Axes axes() {
        return axes;
    }

    public Level level() {
        return level;
    }

    /** In the column's order. Of many names, those whose diamond is empty are left out. */
    public List<Group> groups() {
        return groups;
    }

    /** How many of a dimension's values are in some group's diamond. */
    public int valueCount(int dimension) {
        return ranked[dimension].length;
    }

    /** Those values: first by the number of diamonds that they are in, and then by the earliest. */
    public int slice(int dimension, int rank) {
        return ranked[dimension][rank];
    }

    /** The whole grid in small: by group and by band of ranks, the share of the band's values that the group keeps. */
    public float[][] overview(int dimension) {
        return overviews[dimension];
    }

    public int timesKept(int slice) {
        return timesKept[slice];
    }

    /** "120 customers are in all 4 diamonds; 310 in several, and 95 in just one. 1 group has an empty diamond." */
    public String sentence(int dimension) {
        long filled = groups.stream().filter(group -> group.cells() > 0).count();
        if (filled == 0) {
            return "Every group’s diamond is empty. A group has fewer rows than the whole table, so lower the carats.";
        }
        int empty = emptyGroups;
        String rest = empty == 0
                ? ""
                : " " + Words.count(empty, "group") + (empty == 1 ? " has" : " have") + " an empty diamond.";
        long always = keptSoOften(dimension, filled);
        String who = always == 0
                ? "No " + Nouns.singular(axes, dimension) + " is"
                : Nouns.count(axes, dimension, always) + (always == 1 ? " is" : " are");
        if (filled == 1) {
            return who + " in the only diamond that is not empty." + rest;
        }
        long once = keptSoOften(dimension, 1);
        return who + " in " + (filled == 2 ? "both" : "all " + Words.number(filled)) + " diamonds; "
                + (filled == 2 ? "" : Words.number(valueCount(dimension) - always - once) + " in several, and ")
                + Words.number(once) + " in just one." + rest;
    }

    private long keptSoOften(int dimension, long times) {
        return Arrays.stream(ranked[dimension])
                .filter(slice -> timesKept[slice] == times)
                .count();
    }
}
