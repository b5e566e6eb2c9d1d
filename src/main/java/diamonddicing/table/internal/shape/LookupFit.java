package diamonddicing.table.internal.shape;

import diamonddicing.table.InputException;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.work.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How well a second table would attach to one column, judged on a sample of the column's values.
 *
 * @param key the second table's column that would be the key
 * @param offered its other columns
 * @param share of the values that find a row, from 0 to 1
 */
public record LookupFit(String column, String key, List<String> offered, double share) {
    /** For each of the table's columns that the file can attach to, the best first. If it can attach to none, it says why. */
    public static List<LookupFit> allOf(Table table, RowRules rules, Path file, Progress progress) {
        Columns columns = new Columns(table.columns(), rules, List.of(), progress);
        RowSample sample = new RowSample(table.stored(), columns.all());
        List<String> theirs = LookupTable.header(file, progress);
        List<LookupFit> fits = new ArrayList<>();
        Map<Integer, InputException> refusals = new LinkedHashMap<>();
        for (Column column : columns.all()) {
            int key = LookupTable.keyOf(theirs, List.of(column.name()));
            try {
                if (!refusals.containsKey(key)) {
                    LookupTable lookup = LookupTable.read(
                            new Lookup("", file), List.of(), List.of(theirs.get(key)), rules, progress);
                    fits.add(new LookupFit(
                            column.name(),
                            lookup.keyName(),
                            lookup.offered().mapToObj(lookup::columnName).toList(),
                            sample.distinct(column).stream()
                                    .mapToInt(value -> lookup.has(value) ? 1 : 0)
                                    .average()
                                    .orElse(0)));
                }
            } catch (InputException notByThisKey) {
                refusals.put(key, notByThisKey);
            }
        }
        if (fits.isEmpty()) {
            throw refusals.values().iterator().next();
        }
        fits.sort(Comparator.comparing(
                        (LookupFit fit) -> fit.share() == 0 || !fit.key().equalsIgnoreCase(fit.column()))
                .thenComparingDouble(fit -> -fit.share()));
        return fits;
    }
}
