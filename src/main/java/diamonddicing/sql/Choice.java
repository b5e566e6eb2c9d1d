package diamonddicing.sql;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The columns that a cube needs.
 *
 * @param keys those that tell rows apart: the dimensions', and any others that the rules name
 * @param spec the same cube, with each column under its name, so that it fits a table of these columns alone
 */
record Choice(List<Column> keys, Optional<Column> measure, CubeSpec spec) {
    static Choice of(SourceTable table, CubeSpec spec) {
        if (spec.dimensions().isEmpty()) {
            throw new InputException("Choose at least one dimension.");
        }
        Set<Column> keys = new LinkedHashSet<>();
        List<String> dimensions = new ArrayList<>();
        for (String typed : spec.dimensions()) {
            dimensions.add(named(table, typed, keys));
        }
        RowRules rules = RowRules.DEFAULT;
        for (Option option : spec.rules().options()) {
            rules = rules.with(
                    option.name().equals("exclude")
                            ? new Option("exclude", exclusion(table, option.value(), keys))
                            : option);
        }
        if (spec.aggregator().needsMeasure() && spec.measure().isEmpty()) {
            throw new InputException(
                    "Choose a column of numbers to take the " + Option.spell(spec.aggregator()) + " of.");
        }
        Optional<Column> measure =
                spec.aggregator().needsMeasure() ? Optional.of(table.column(spec.measure())) : Optional.empty();
        return new Choice(
                List.copyOf(keys),
                measure,
                new CubeSpec(
                        dimensions, spec.aggregator(), measure.map(Column::name).orElse(""), rules));
    }

    /** A dimension is a column, or a column and a unit of time, as in {@code day:year}. */
    private static String named(SourceTable table, String typed, Set<Column> keys) {
        int colon = typed.lastIndexOf(':');
        boolean unit = table.lookUp(typed).isEmpty()
                && colon > 0
                && table.lookUp(typed.substring(0, colon)).isPresent();
        Column column = table.column(unit ? typed.substring(0, colon) : typed);
        keys.add(column);
        return column.name() + (unit ? typed.substring(colon) : "");
    }

    private static String exclusion(SourceTable table, String pair, Set<Column> keys) {
        int equals = table.names().stream()
                .filter(name -> pair.startsWith(name + "="))
                .mapToInt(String::length)
                .max()
                .orElse(pair.indexOf('='));
        return equals < 0 ? pair : named(table, pair.substring(0, equals), keys) + pair.substring(equals);
    }
}
