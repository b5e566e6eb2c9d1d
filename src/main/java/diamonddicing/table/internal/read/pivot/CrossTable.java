package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.layout.HeaderNames;
import diamonddicing.table.internal.read.layout.Zeros;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.TotalLabels;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a cross-table into one row for each of its numbers, without its totals. */
final class CrossTable {
    private final List<String> columns;
    private final Grid grid;
    private final Zeros zeros;
    private final int lastLabel;

    /** The names that Eurostat packs into one, as in {@code unit,geo\time}. Each gets a column too. */
    private final List<String> packed;

    private final List<String> names;
    private final List<Boolean> isTotalColumn;
    private final Set<String> totals = new LinkedHashSet<>();
    private long rows;
    private long empty;
    private long inTotals;

    /** {@code across} names the dimension whose values head the columns, unless the corner does. */
    CrossTable(List<String> columns, Grid grid, String across, Zeros zeros) {
        this.columns = columns;
        this.grid = grid;
        this.zeros = zeros;
        lastLabel = grid.labels().get(grid.labels().size() - 1);
        String last = columns.get(lastLabel);
        packed = last.matches("\\w++(?:,\\w++){1,30}\\\\\\w+")
                ? List.of(last.split("\\\\", 2)[0].split(","))
                : List.of();
        isTotalColumn = columns.stream().map(TotalLabels::isMargin).toList();
        names = names(across);
    }

    /** A corner such as "product\city" names both ways. */
    private List<String> names(String across) {
        List<String> all = new ArrayList<>();
        grid.labels().forEach(column -> all.add(columns.get(column)));
        String[] both = columns.get(lastLabel).split("\\s*\\\\\\s*| / ", 2);
        all.set(all.size() - 1, HeaderNames.isMadeUp(columns, lastLabel) ? "row" : both[0]);
        all.add(both.length == 2 ? both[1] : across);
        all.add("value");
        all.addAll(packed);
        grid.notes().forEach(column -> all.add(columns.get(column)));
        return HeaderNames.distinct(all);
    }

    /** The columns of the rows that it makes. */
    List<String> names() {
        return names;
    }

    /** The row's fields are trimmed. */
    void unpivot(long line, String[] row, TableWriter table) {
        rows++;
        int down = grid.labels().size();
        List<String> fields = new ArrayList<>(names.size());
        grid.labels().forEach(column -> fields.add(row[column]));
        Optional<String> totalRow =
                fields.stream().filter(TotalLabels::isMargin).findFirst();
        fields.addAll(List.of("", ""));
        String[] parts = row[lastLabel].split(",", Math.max(1, packed.size()));
        for (int part = 0; part < packed.size(); part++) {
            fields.add(part < parts.length ? parts[part] : "");
        }
        grid.notes().forEach(column -> fields.add(row[column]));
        for (int column : grid.numbers()) {
            String number = row[column];
            if (!startsWithDigit(number) && FieldKind.isNothing(number)) {
                empty++;
            } else if (totalRow.isPresent() || isTotalColumn.get(column)) {
                inTotals++;
                totals.add(totalRow.orElse(columns.get(column)));
            } else if (!zeros.skips(number)) {
                fields.set(down, columns.get(column));
                fields.set(down + 1, number);
                table.addRow(line, fields);
            }
        }
    }

    private static boolean startsWithDigit(String field) {
        return !field.isEmpty() && Character.isDigit(field.charAt(0));
    }

    void describe(TableWriter table) {
        table.addDecision("Read as a cross-table of " + Limits.count(rows, "row") + " by "
                + Limits.count(grid.numbers().size(), "column") + ". Each number is one row of: "
                + String.join(", ", names) + "."
                + (empty > 0 ? " Skipped " + Limits.count(empty, "empty cell") + "." : "")
                + (inTotals > 0
                        ? " Skipped " + Limits.count(inTotals, "total") + ", under “" + String.join("”, “", totals)
                                + "”."
                        : ""));
        zeros.describe(table);
    }
}
