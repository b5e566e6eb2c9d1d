package diamonddicing.table.internal.advice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.internal.PackedTexts;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ShapedBlock;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.values.TextScan;
import diamonddicing.table.internal.values.TotalLabels;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values such as "Total", whose rows repeat what other rows already hold. */
public final class TotalValues {
    private static final int MOST_NAMED = 3;
    /** A column with more values than this in one block is free text or numbers, and holds no category. */
    private static final int MOST_CATEGORIES = 2000;

    private TotalValues() {}

    /** Looks in the cube's dimensions. If rows add up, it also looks in the other columns, at the table's two ends. */
    static void warn(ShapedTable table, Axes axes, Findings findings) {
        axes.dimensions().forEach(dimension -> warn(dimension.name(), mayBeTotals(dimension.values()), findings));
        if (axes.aggregator() == Aggregator.COUNT || table.blocks().isEmpty()) {
            return;
        }
        Set<String> seen = table.dimensions().stream().map(Level::text).collect(Collectors.toSet());
        List<String> names = table.sourceNames();
        for (int column = 0; column < names.size(); column++) {
            if (!seen.contains(names.get(column))) {
                warn(names.get(column), totalsIn(table, column), findings);
            }
        }
    }

    private static Stream<String> mayBeTotals(List<String> values) {
        return TextScan.mayHold(PackedTexts.of(values), TotalLabels.HINTS).mapToObj(values::get);
    }

    private static Stream<String> totalsIn(ShapedTable table, int column) {
        return IntStream.of(0, table.blocks().size() - 1)
                .distinct()
                .mapToObj(table.blocks()::get)
                .filter(block -> block.source().columns().get(column).entryCount() <= MOST_CATEGORIES)
                .flatMap(block -> totalsIn(block, column));
    }

    /** Those in rows that no filter removes. */
    private static Stream<String> totalsIn(ShapedBlock block, int column) {
        ColumnChunk chunk = block.source().columns().get(column);
        ColumnChunk.Entries entries = chunk.entries();
        return IntStream.range(0, entries.count())
                .filter(entry -> TotalLabels.isTotal(FieldText.clean(entries.string(entry))))
                .filter(entry -> {
                    char[] codes = chunk.readCodes(block.source().rows());
                    LoadReport.@Nullable Reason[] reasons = block.reasons();
                    return IntStream.range(0, codes.length)
                            .anyMatch(row -> codes[row] == entry && reasons[row] == null);
                })
                .mapToObj(entry -> FieldText.clean(entries.string(entry)));
    }

    public static void warn(String name, Stream<String> values, Findings findings) {
        List<String> totals = values.filter(TotalLabels::isTotal).distinct().toList();
        if (!totals.isEmpty()) {
            String named = totals.stream()
                    .limit(MOST_NAMED)
                    .map(value -> "“" + value + "”")
                    .collect(Collectors.joining(", "));
            String more = totals.size() > MOST_NAMED ? " and " + (totals.size() - MOST_NAMED) + " more" : "";
            findings.warn(
                    "“" + name + "” has " + named + more + ". If such rows add up other rows, those count twice.",
                    new Notice.Fix(
                            totals.size() == 1 ? "Exclude " + named : "Exclude them",
                            totals.stream()
                                    .map(value -> RowRules.excluding(name, value))
                                    .toList()));
        }
    }
}
