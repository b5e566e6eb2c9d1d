package diamonddicing.table.internal.shape;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.RuleBook;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjLongConsumer;

/**
 * What a column holds, for choosing a filter on it: its values with their rows, and for numbers and dates a histogram.
 * The counts are of the rows that the filters on other columns let through.
 *
 * @param values the commonest first
 * @param complete false if the column has more values than are listed
 * @param bins rising; empty for a column of text
 */
public record Facet(
        String column,
        Catalog.Content content,
        long rows,
        List<Value> values,
        boolean complete,
        List<Histogram.Bin> bins) {
    private static final int FEW_VALUES = 4;
    private static final int MOST_VALUES = 100_000;

    /** A value, spelled as rules that keep or exclude it need it, and its rows. */
    public record Value(String text, long rows) {}

    /** {@code column} may be a roll-up, or a lookup's. A {@code search} lists only the values that contain it, which reaches those beyond an incomplete list. It reads the whole column, so it is for background work. */
    public static Facet of(Table table, RowRules rules, String column, String search, Progress progress) {
        String wanted = search.strip().toUpperCase(Locale.ROOT);
        CubeSpec alone = new CubeSpec(List.of(column), Aggregator.COUNT, "", ofRowsAlone(rules));
        RuleBook book = new RuleBook(alone, new Columns(table.columns(), rules, List.of(), progress).resolver());
        List<Option> own = book.filters().stream()
                .filter(filter -> book.dimensions().contains(filter.level())
                        || book.names().isNode(filter.column()))
                .flatMap(filter -> filter.options().stream())
                .toList();
        RowRules others =
                alone.rules().withoutAll(own).withoutAll(List.of(RowOption.NETWORK.on(), RowOption.DIRECTED.on()));
        try (ShapedTable shaped = ShapedTable.of(table.stored(), alone.withRules(others), progress)) {
            Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();
            AtomicBoolean complete = new AtomicBoolean(true);
            forEachValue(
                    shaped.rows(),
                    (text, rows) -> {
                        if (!wanted.isEmpty() && !text.toUpperCase(Locale.ROOT).contains(wanted)) {
                            return;
                        }
                        if (counts.size() < MOST_VALUES || counts.containsKey(text)) {
                            counts.addTo(text, rows);
                        } else {
                            complete.set(false);
                        }
                    },
                    progress);
            List<Value> values = counts.object2LongEntrySet().stream()
                    .filter(entry -> !entry.getKey().equals(ShapedTable.UNREADABLE))
                    .map(entry -> new Value(entry.getKey(), entry.getLongValue()))
                    .sorted(Comparator.comparingLong(Value::rows).reversed().thenComparing(Value::text))
                    .toList();
            Catalog.Content content = FirstGuess.content(values.stream().map(Value::text));
            return new Facet(
                    shaped.dimensions().get(0).text(),
                    content,
                    shaped.rows().rowCount(),
                    values,
                    complete.get(),
                    Histogram.of(
                            shaped.rows(),
                            content,
                            values.stream().map(Value::text).toList(),
                            rules,
                            progress));
        }
    }

    /** Whether its values are so few that ticking them is easier than giving a range. */
    public boolean hasFewValues() {
        return complete && values.size() <= FEW_VALUES;
    }

    /** Without the rules that play no part in which rows count. */
    static RowRules ofRowsAlone(RowRules rules) {
        return rules.withoutAll(rules.options().stream()
                .filter(rule -> RowOption.LABEL.is(rule) || RowOption.REQUIRE.is(rule))
                .toList());
    }

    /** Visits the first column's entries, each with its rows. A value comes once for every block that has it. */
    static void forEachValue(StoredTable table, ObjLongConsumer<String> visitor, Progress progress) {
        for (int b = 0; b < table.blocks().size(); b++) {
            progress.advance("Counting the values", (double) b / table.blocks().size());
            Block block = table.blocks().get(b);
            ColumnChunk.Entries entries = block.columns().get(0).entries();
            int[] rows = new int[entries.count()];
            for (char entry : block.columns().get(0).readCodes(block.rows())) {
                rows[entry]++;
            }
            for (int entry = 0; entry < rows.length; entry++) {
                visitor.accept(FieldText.clean(entries.string(entry)), rows[entry]);
            }
        }
    }
}
