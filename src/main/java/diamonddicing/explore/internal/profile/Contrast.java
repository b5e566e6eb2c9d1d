package diamonddicing.explore.internal.profile;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.table.internal.groups.GroupedRows;
import java.util.List;
import java.util.Optional;

/**
 * How much kept and dropped rows differ in one column, from 0 for alike to 1 for no group in common. It is
 * Cramér's V, less what that many groups would score by chance, since a column of ids would otherwise always score 1.
 */
public record Contrast(double beyondChance) {
    /** Chance exceeds its mean by this many standard deviations about one time in twenty. */
    private static final double MARGIN = 2;

    /**
     * The values of a dimension that decides a row's group, as a customer does the country. Rows are kept or dropped with
     * their value, so chance acts on these few things, and not on each row.
     *
     * @param effective their number, if all had as many rows: the square of the rows, over the sum of the squares
     */
    record Deciders(int field, int values, double effective) {
        /** About how much of whether a row is kept depends on these values, and not on the other dimensions'. */
        double say(Diamond diamond) {
            Axes axes = diamond.axes();
            double whole = (double) diamond.start().total();
            double kept = (double) diamond.kept().total();
            double ofRetained = (double) diamond.kept()
                    .present(axes.dimensionOfField(field))
                    .mapToLong(diamond.start()::get)
                    .sum();
            return axes.isNetwork() || axes.aggregator() == Aggregator.MAX || kept <= 0 || kept >= whole
                    ? 1
                    : (kept / ofRetained - kept / whole) / (1 - kept / whole);
        }
    }

    static Contrast of(List<GroupedRows.Group> groups, Optional<Deciders> deciders, Diamond diamond) {
        double rows =
                (double) groups.stream().mapToLong(GroupedRows.Group::rows).sum();
        double rate = groups.stream().mapToLong(GroupedRows.Group::keptRows).sum() / rows;
        if (groups.size() < 2 || rate == 0 || rate == 1) {
            return new Contrast(0);
        }
        double explained = groups.stream()
                        .mapToDouble(group -> Math.pow(group.keptRows() - rate * group.rows(), 2) / group.rows())
                        .sum()
                / (rows * rate * (1 - rate));
        int freedom = groups.size() - 1;
        double chance = (freedom + MARGIN * Math.sqrt(2.0 * freedom)) / rows;
        double trust = 1;
        if (deciders.isPresent()) {
            chance = Math.max(
                    chance,
                    deciders.get().say(diamond)
                            * freedom
                            / Math.max(1.0, deciders.get().values() - 1.0));
            // With as many groups as values that matter, each of those could have a group to itself.
            trust = Math.max(0, 1 - freedom / Math.max(1, deciders.get().effective()));
        }
        return new Contrast(Math.sqrt(trust * Math.max(0, explained - chance)));
    }

    public String words() {
        if (beyondChance == 0) {
            return "no clear difference";
        }
        return beyondChance >= 0.3 ? "large difference" : beyondChance >= 0.1 ? "some difference" : "small difference";
    }
}
