package diamonddicing.explore;

import diamonddicing.table.Table;
import diamonddicing.table.TableBuilder;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.List;

/** A small table that was typed, pasted or changed in the window. It is in no file, so it holds its own rows. */
@Internal
public record TypedSource(String title, List<String> columns, List<List<String>> rows) implements Source {
    public TypedSource {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row has " + row.size() + " fields, not " + columns.size() + ".");
            }
        }
    }

    @Override
    public Dataset open() {
        return new TableDataset(this::table);
    }

    private Table table(Progress progress) {
        try (TableBuilder table = new TableBuilder(columns)) {
            for (int row = 0; row < rows.size(); row++) {
                table.addRow(row + 2L, rows.get(row));
            }
            return table.build();
        }
    }
}
