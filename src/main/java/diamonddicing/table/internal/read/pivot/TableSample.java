package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.read.layout.RawRow;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.FieldKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a table that has some, and which of its columns hold labels. */
final class TableSample {
    private static final int ROWS = 200;

    private final List<List<String>> columns;
    private final Map<Integer, Boolean> text = new HashMap<>();
    private final int corner;

    TableSample(StoredTable table) {
        this(
                table.columns().size(),
                column -> Arrays.stream(table.blocks().get(0).strings(column, ROWS))
                        .map(FieldText::clean));
    }

    TableSample(int width, List<RawRow> rows) {
        this(width, column -> rows.stream().limit(ROWS).map(row -> row.field(column)));
    }

    private TableSample(int width, IntFunction<Stream<String>> fields) {
        columns = IntStream.range(0, width).mapToObj(fields).map(Stream::toList).toList();
        corner = IntStream.range(0, columns.size())
                .filter(column -> !columns.get(column).stream().allMatch(String::isEmpty))
                .findFirst()
                .orElse(0);
    }

    int width() {
        return columns.size();
    }

    List<String> column(int column) {
        return columns.get(column);
    }

    /** The first column that holds anything: a sheet's table need not start in column A. */
    int corner() {
        return corner;
    }

    /** Where the columns of numbers start, if they go on to the end. Otherwise the width. */
    int afterLastText() {
        int labels = width();
        while (labels > corner + 1 && !isText(labels - 1)) {
            labels--;
        }
        return labels;
    }

    /** The longest run of columns that hold no text is taken for the numbers. */
    Grid grid() {
        int first = width();
        int end = width();
        for (int to = width(), from; to > corner + 1 + end - first; to = from - 1) {
            from = to;
            while (from > corner + 1 && !isText(from - 1)) {
                from--;
            }
            if (to - from > end - first) {
                first = from;
                end = to;
            }
        }
        return Grid.of(corner, first, end, width());
    }

    /** Whether no two rows share a value, and there are several. */
    boolean isDistinct(int column) {
        List<String> values =
                columns.get(column).stream().filter(value -> !value.isEmpty()).toList();
        return values.size() > 1 && new HashSet<>(values).size() == values.size();
    }

    boolean isText(int column) {
        return text.computeIfAbsent(
                column,
                unused -> columns.get(column).stream()
                                .map(FieldKind::of)
                                .mapToInt(kind -> kind == FieldKind.NOTHING ? 0 : kind == FieldKind.NUMBER ? -1 : 1)
                                .sum()
                        > 0);
    }
}
