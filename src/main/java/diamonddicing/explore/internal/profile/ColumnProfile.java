package diamonddicing.explore.internal.profile;

import diamonddicing.explore.Words;
import diamonddicing.table.internal.groups.GroupedRows;
import diamonddicing.table.internal.rules.Level;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/**
 * Kept and dropped rows by one column or level.
 *
 * @param all the used rows. Where the column is split, its groups add up to more
 * @param groups in the column's order
 */
public record ColumnProfile(Level level, GroupedRows.Group all, List<GroupedRows.Group> groups, Contrast contrast) {
    /** As many bars as suit a small chart. */
    public static final int USUAL_BARS = 8;

    /** At most about so many bars: the largest groups of a text, or all bands or periods with their thin ends joined. */
    public List<Bar> bars(int most) {
        return Bars.of(this, most);
    }

    /** Whether some row is in several groups. */
    public boolean isSplit() {
        return groups.stream().mapToLong(GroupedRows.Group::rows).sum() > all.rows();
    }

    /** A bar's share of the kept rows, from 0 to 1. */
    public double keptShare(Bar bar) {
        return share(bar.keptRows(), all.keptRows());
    }

    public double droppedShare(Bar bar) {
        return share(bar.droppedRows(), all.rows() - all.keptRows());
    }

    private static double share(long part, long whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }

    /** "Rows whose Country is “EIRE” make up 10% of the kept rows, but 1.5% of the dropped rows." */
    public String sentence() {
        Bar most = bars(Integer.MAX_VALUE).stream()
                // Of two groups that mirror each other, name the one that the diamond favours.
                .max(Comparator.comparingLong((Bar bar) -> Math.round(1e9 * Math.abs(gap(bar))))
                        .thenComparingDouble(this::gap))
                .orElseThrow();
        return "Rows whose " + Words.value(level.column())
                + (isSplit()
                        ? " lists "
                        : level.part().filter(part -> !part.needsDay()).isPresent() ? " is in " : " is ")
                + most.phrase() + " make up " + percent(keptShare(most)) + " of the kept rows, but "
                + percent(droppedShare(most)) + " of the dropped rows.";
    }

    private double gap(Bar bar) {
        return keptShare(bar) - droppedShare(bar);
    }

    /** "38%", "3.4%", "<0.1%". A part is never rounded to nothing or to the whole. */
    public static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        } else if (share < 1 && share >= 0.995) {
            return ">99%";
        }
        int decimals = share > 0 && share < 0.0995 ? 1 : 0;
        return BigDecimal.valueOf(100 * share).setScale(decimals, RoundingMode.HALF_UP) + "%";
    }
}
