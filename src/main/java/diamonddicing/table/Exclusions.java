package diamonddicing.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The values whose rows are left out at the user's word. A column need not be a dimension to have some. */
final class Exclusions {
    private Exclusions() {}

    /** Splits each {@code column=value} at the first equals sign that follows a column's name. */
    static Map<DimensionName, List<String>> of(Table table, RowRules rules) {
        Map<DimensionName, List<String>> values = new LinkedHashMap<>();
        for (String exclusion : rules.exclusions()) {
            int equals = IntStream.range(0, exclusion.length())
                    .filter(at -> exclusion.charAt(at) == '=')
                    .filter(at -> ColumnNames.lookUp(
                                    table.columns(),
                                    DimensionName.parse(table.columns(), exclusion.substring(0, at))
                                            .column())
                            .isPresent())
                    .findFirst()
                    .orElse(exclusion.indexOf('='));
            values.computeIfAbsent(
                            DimensionName.find(table, exclusion.substring(0, equals)), unused -> new ArrayList<>())
                    .add(DimensionCoder.clean(exclusion.substring(equals + 1)));
        }
        return values;
    }

    /** Looks for one column's excluded values. */
    static final class Finder {
        private final UnaryOperator<String> key;
        private final Map<String, String> typedByKey = new LinkedHashMap<>();
        private final Set<String> matched = new HashSet<>();

        Finder(List<String> excluded, RowRules rules) {
            key = Lookalikes.key(rules);
            excluded.forEach(typed -> typedByKey.put(key.apply(typed), typed));
        }

        void find(String[] values, IntConsumer found) {
            for (int at = 0; at < values.length && !typedByKey.isEmpty(); at++) {
                String typed = typedByKey.get(key.apply(values[at]));
                if (typed != null) {
                    matched.add(typed);
                    found.accept(at);
                }
            }
        }

        void warnOfUnmatched(DimensionName name, Findings findings) {
            typedByKey.values().stream()
                    .filter(typed -> !matched.contains(typed))
                    .forEach(typed -> findings.warn("“" + name.text() + "” has no value “" + typed + "” to exclude."));
        }
    }
}
