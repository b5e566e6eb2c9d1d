package diamonddicing.table.internal.shape;

import diamonddicing.table.Catalog;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.work.Progress;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A column at a glance, for choosing among columns. No filter applies to it.
 *
 * @param values how many different values it has, not counting the blank
 * @param complete false if the counting stopped early, so that there may be more
 * @param examples its first few values
 */
public record ColumnSummary(String name, Catalog.Content content, int values, boolean complete, List<String> examples) {
    private static final int EXAMPLES = 3;
    /** Shared among the columns, so that a table of any size takes about a second. */
    private static final int MOST_ENTRIES = 3_000_000;

    private static final int MOST_VALUES = 100_000;

    /** Of every column that a question may name, the lookups' too. */
    public static List<ColumnSummary> allOf(Table table, RowRules rules, Progress progress) {
        List<Column> columns = new Columns(table.columns(), rules, List.of(), progress).all();
        return columns.stream()
                .map(column -> of(column, table.stored().blocks(), MOST_ENTRIES / columns.size(), progress))
                .toList();
    }

    private static ColumnSummary of(Column column, List<Block> blocks, int mostEntries, Progress progress) {
        Set<String> values = new LinkedHashSet<>();
        int read = 0;
        for (int seen = 0; read < blocks.size() && seen < mostEntries && values.size() < MOST_VALUES; read++) {
            progress.checkCancelled();
            ColumnChunk.Entries entries =
                    blocks.get(read).columns().get(column.source()).entries();
            for (int entry = 0; entry < entries.count(); entry++) {
                values.add(column.text(entries, entry));
            }
            seen += entries.count();
        }
        values.remove("");
        return new ColumnSummary(
                column.name(),
                FirstGuess.content(values.stream()),
                values.size(),
                read == blocks.size(),
                values.stream().limit(EXAMPLES).toList());
    }

    /** "text, 38 values", "numbers, at least 100,000 values". */
    public String words() {
        return Option.spell(content) + ", " + (complete ? "" : "at least ") + Limits.count(values, "value");
    }
}
