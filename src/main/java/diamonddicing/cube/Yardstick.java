package diamonddicing.cube;

import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.util.List;

/**
 * What is totalled for each value of one dimension. With a threshold it makes a <em>condition</em>.
 *
 * @param fields the fields of a cell that count towards it: both ends of an undirected link, and otherwise one
 * @param subject its column, level or formula; empty for cells and rows
 * @param whole a requirement's total over all the rows used, in units; 0 for carats
 */
@Internal
public record Yardstick(
        Role role, int dimension, List<Integer> fields, Weighing weighing, String subject, Scale scale, long whole) {
    /** Where its threshold comes from. */
    public enum Role {
        /** A dimension's carats, which apply to the cube's own totals. */
        CARATS,
        /** The carats of a directed network's outgoing links. */
        OUT,
        /** The carats of its incoming links. */
        IN,
        REQUIREMENT
    }

    public Yardstick {
        fields = List.copyOf(fields);
    }

    public boolean isRequirement() {
        return role == Role.REQUIREMENT;
    }

    /** Whether its totals are those of {@link Totals#get(int)}, which the engines' fastest loops work on. */
    public boolean isPlain() {
        return role == Role.CARATS;
    }

    /**
     * The total of a value whose cells give it nothing. A maximum has none then. In a direction it is 0, and no total
     * is lower, so that 0 carats ask for nothing.
     */
    public long nothing() {
        return weighing == Weighing.MAX && role != Role.OUT && role != Role.IN ? Totals.ABSENT : 0;
    }

    /** The fewest units that reach so many percent of the whole. */
    public long percent(BigDecimal percent) {
        return scale.atLeast(scale.toDecimal(whole).multiply(percent).scaleByPowerOfTen(-2));
    }

    public Yardstick withWhole(long units) {
        return new Yardstick(role, dimension, fields, weighing, subject, scale, units);
    }
}
