package diamonddicing.table;

import diamonddicing.cube.Scale;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.values.DateColumn;
import java.util.List;

/** The parts of the roll-up that a cube made elsewhere, in a database, must apply in just the same way. */
public final class SharedRules {
    /** Leaves room for the error of a sum taken in doubles, and for rounding every row up. */
    private static final double SAFE_UNITS = Scale.MAX_UNITS * 0.999;

    private SharedRules() {}

    /** A field as a dimension's value. */
    public static String clean(String text) {
        return FieldText.clean(text);
    }

    /**
     * Where {@code column=value} splits: at the equals sign that follows a column's name.
     *
     * @deprecated rules are parsed once, when a cube is loaded
     */
    @Deprecated
    public static int splitExclusion(List<String> columns, String exclusion) {
        return exclusion.contains("=")
                ? exclusion.length()
                        - Names.of(columns).split(exclusion).value().length()
                        - 1
                : -1;
    }

    /** Whether a value may be one of several spellings of a day. */
    public static boolean isDay(String value) {
        return DateColumn.day(value).isPresent();
    }

    /** All of a column's values, with each day spelled in one way if the column holds days. */
    public static List<String> unifyDays(List<String> values, RowRules rules) {
        String[] unified = values.toArray(String[]::new);
        DateColumn.unify("", unified, rules, new Findings());
        return List.of(unified);
    }

    /** The finest scale, up to the decimals written, at which no total can overflow if none is beyond {@code bound}. */
    public static Scale scale(int written, double bound) {
        return new Scale(
                bound == 0 ? written : Math.min(written, (int) Math.floor(Math.log10(SAFE_UNITS) - Math.log10(bound))));
    }

    public static String roundingWarning(String measure, Scale scale) {
        return "“" + measure + "” has more digits than totals can hold, so its numbers are rounded to the nearest "
                + scale.toDecimal(1).toPlainString() + ".";
    }
}
