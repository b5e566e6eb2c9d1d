package diamonddicing.table.internal.shape;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Preview;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.DateOrder;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.values.DateColumn;
import diamonddicing.table.internal.values.Lookalikes;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The source's rows that have one value of a dimension, and that the filters let through.
 *
 * @param first the first few of them
 * @param count how many there are in all
 */
public record ValueRows(List<String> columns, List<Preview.Row> first, long count) {
    public static ValueRows of(Table table, CubeSpec spec, int dimension, String value, int most, Progress progress) {
        RowRules rules = Facet.ofRowsAlone(spec.rules());
        try (ShapedTable shaped = ShapedTable.of(
                table.stored(), spec.withWeighing(Aggregator.COUNT, "").withRules(rules), progress)) {
            UnaryOperator<String> key = Lookalikes.key(rules);
            Predicate<String> isWanted = isSame(key.apply(value), key, rules);
            List<Preview.Row> first = new ArrayList<>();
            long count = 0;
            for (ShapedBlock block : shaped.blocks()) {
                progress.advance("Finding the rows", Progress.UNKNOWN);
                BitSet found = new BitSet();
                for (int column : shaped.isNetwork() ? List.of(0, 1) : List.of(dimension)) {
                    block.pieces().forEach(piece -> find(piece, column, isWanted, found));
                }
                count += found.cardinality();
                add(block.source(), found, most, first);
            }
            return new ValueRows(shaped.sourceNames(), first, count);
        }
    }

    /** The table's first rows, whatever the filters say. */
    public static ValueRows first(Table table, RowRules rules, int most, Progress progress) {
        List<Preview.Row> first = new ArrayList<>();
        for (Block block : table.stored().blocks()) {
            BitSet all = new BitSet();
            all.set(0, block.rows());
            add(block, all, most, first);
        }
        List<String> names = Shaping.names(rules, table.columns(), progress);
        return new ValueRows(names.subList(0, table.columns().size()), first, table.rowCount());
    }

    private static void add(Block block, BitSet rows, int most, List<Preview.Row> first) {
        if (first.size() < most && !rows.isEmpty()) {
            List<String[]> fields = IntStream.range(0, block.columns().size())
                    .mapToObj(block::strings)
                    .toList();
            rows.stream()
                    .limit(most - first.size())
                    .forEach(row -> first.add(new Preview.Row(
                            block.line(row),
                            fields.stream().map(column -> column[row]).toList())));
        }
    }

    /** A dimension spells its days in one way, however the rows spell them. */
    private static Predicate<String> isSame(String wanted, UnaryOperator<String> key, RowRules rules) {
        boolean day = wanted.matches("\\d{4}-\\d\\d-\\d\\d");
        Optional<DateOrder> given = RowOption.DATE_ORDER.choiceIn(rules.options(), DateOrder.class);
        return text -> key.apply(text).equals(wanted)
                || (day
                        && DateColumn.day(text)
                                .filter(date -> Arrays.stream(DateOrder.values())
                                        .anyMatch(order -> given.orElse(order) == order
                                                && date.fits(order)
                                                && date.in(order).toString().equals(wanted)))
                                .isPresent());
    }

    private static void find(ShapedBlock.Piece piece, int column, Predicate<String> isWanted, BitSet found) {
        ColumnChunk chunk = piece.rows().columns().get(column);
        ColumnChunk.Entries entries = chunk.entries();
        BitSet wanted = new BitSet();
        IntStream.range(0, entries.count())
                .filter(entry -> isWanted.test(FieldText.clean(entries.string(entry))))
                .forEach(wanted::set);
        char[] codes = chunk.readCodes(piece.rows().rows());
        IntStream.range(0, codes.length)
                .filter(row -> wanted.get(codes[row]))
                .map(piece.sourceRows())
                .forEach(found::set);
    }
}
