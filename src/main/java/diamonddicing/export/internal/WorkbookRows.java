package diamonddicing.export.internal;

import diamonddicing.table.CubeRows;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.NumberHabit;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes selected rows for a workbook, in which numbers are numbers. */
final class WorkbookRows {
    /** What a spreadsheet holds exactly: up to 15 digits, with no leading zero. */
    private static final Pattern SHORT = Pattern.compile("(?!-0$)-?(?=(\\d\\.?){1,15}$)(0|[1-9]\\d*)(\\.\\d+)?");

    private final RowSelection selection;
    private final ShapedTable table;

    /** The columns whose fields name things, so that 1.1 and 1.10 differ. */
    private final Set<String> names = new HashSet<>();

    WorkbookRows(RowSelection selection, CubeSpec spec) {
        this.selection = selection;
        table = selection.table().coder().table();
        table.levels().stream().map(Level::column).forEach(names::add);
        Lookup.allOf(spec.rules())
                .forEach(lookup -> names.add(table.level(lookup.column()).column()));
        IntStream.range(0, table.dimensions().size())
                .flatMap(dimension -> table.labelColumn(dimension).stream())
                .forEach(column -> names.add(table.rows().columns().get(column)));
    }

    long write(RowWriter writer, Progress progress) throws IOException {
        writer.write(selection.header());
        List<Function<String, Optional<BigDecimal>>> readers = IntStream.range(
                        0, selection.columns().size())
                .mapToObj(this::readerOf)
                .toList();
        IntFunction<RowSelection.Rows> picker = selection.newPicker();
        long count = 0;
        for (int b = 0; b < selection.blockCount(); b++) {
            progress.advance("Writing the rows", (double) b / selection.blockCount());
            RowSelection.Rows rows = picker.apply(b);
            List<String[]> columns = IntStream.range(0, readers.size())
                    .mapToObj(rows.block()::strings)
                    .toList();
            for (int row = 0; row < rows.written().length; row++) {
                if (rows.written()[row]) {
                    writer.write(fields(readers, rows, columns, row));
                    count++;
                }
            }
        }
        return count;
    }

    private Function<String, Optional<BigDecimal>> readerOf(int column) {
        String name = selection.columns().get(column);
        CubeRows source = selection.table();
        if (selection.isFormula(column)) {
            return text -> Optional.of(text).filter(number -> !number.isEmpty()).map(BigDecimal::new);
        }
        boolean own = column < source.columns().size();
        boolean measured = own && source.coder().newReader(column).isPresent();
        boolean wholeOnly = (names.contains(name) && !measured)
                || (!own && table.source().reading().numberHabit() == NumberHabit.COMMA);
        return text -> {
            if (wholeOnly && text.contains(".")) {
                return Optional.empty();
            }
            return own
                    ? source.number(column, text)
                    : Optional.of(text).filter(SHORT.asMatchPredicate()).map(BigDecimal::new);
        };
    }

    private static List<Object> fields(
            List<Function<String, Optional<BigDecimal>>> readers,
            RowSelection.Rows rows,
            List<String[]> columns,
            int row) {
        List<Object> fields = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            int[] numbers = rows.numbers().get(column);
            String text = columns.get(column)[row];
            fields.add(
                    numbers != null
                            ? BigDecimal.valueOf(numbers[row])
                            : readers.get(column)
                                    .apply(text)
                                    .map(Object.class::cast)
                                    .orElse(text));
        }
        if (rows.flagged()) {
            fields.add(String.valueOf(rows.retained()[row]));
        }
        return fields;
    }
}
