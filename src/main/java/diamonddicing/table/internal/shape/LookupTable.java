package diamonddicing.table.internal.shape;

import diamonddicing.table.Catalog;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.options.YesNo;
import diamonddicing.table.internal.read.AnyFormat;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.Lookalikes;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.FileState;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a {@link Lookup}, by key. */
final class LookupTable {
    private static final ImportOptions PLAIN = ImportOptions.DETECT.with(ReadingOption.CROSS_TABLE.of(YesNo.NO));
    private static final int HEADER_LINES = 100;
    private static final long HEAP_BYTES_PER_FIELD = 250;
    /** So that a change of filter reads no file. The heap may take them back. */
    private static final Map<List<Object>, SoftReference<LookupTable>> READ = new ConcurrentHashMap<>();

    private final String name;
    private final List<String> columns;
    private final int key;
    private final UnaryOperator<String> folded;
    private final Map<String, Row> rows = new HashMap<>();
    private final List<Notice> warnings;

    private record Row(long line, List<String> fields) {}

    private LookupTable(Path file, StoredTable table, List<String> keyNames, RowRules rules) {
        name = String.valueOf(file.getFileName());
        columns = table.columns();
        folded = Lookalikes.key(rules);
        key = keyOf(columns, keyNames);
        if (columns.size() < 2) {
            throw new InputException(
                    "The lookup " + name + " has one column. It needs a key and something to look up.");
        }
        if (table.rowCount() * columns.size() > Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_FIELD) {
            throw new InputException(
                    "The lookup " + name
                            + " is too large for this much memory. Save it with fewer columns, or start Java with a larger -Xmx.");
        }
        Optional<Notice> fault = table.reading().fault();
        if (fault.isPresent() && rules.badRows() == RowRules.BadRows.STOP) {
            throw new InputException(about(fault.get()), RowOption.SKIP_BAD_ROWS);
        }
        // Their fixes would apply to the main table.
        warnings = Stream.concat(fault.stream(), table.reading().warnings().stream())
                .map(notice -> new Notice(about(notice)))
                .toList();
        table.blocks().forEach(this::add);
    }

    /** The key is the column with one of these names, or else the first. */
    static LookupTable read(Path file, List<String> keyNames, RowRules rules, Progress progress) {
        List<Object> identity = List.of(
                file.toAbsolutePath(),
                stamp(file),
                keyNames,
                rules.ignoreCase(),
                rules.mergeLookalikes(),
                rules.badRows());
        READ.values().removeIf(held -> held.refersTo(null));
        return Optional.ofNullable(READ.get(identity)).map(SoftReference::get).orElseGet(() -> {
            try (StoredTable table = AnyFormat.read(file, PLAIN, Long.MAX_VALUE, new Findings(), progress)) {
                LookupTable fresh = new LookupTable(file, table, keyNames, rules);
                READ.put(identity, new SoftReference<>(fresh));
                return fresh;
            }
        });
    }

    static int keyOf(List<String> columns, List<String> keyNames) {
        return keyNames.stream()
                .flatMapToInt(wanted -> wanted.matches("\\d+")
                        ? IntStream.of(columns.indexOf(wanted))
                        : ColumnNames.lookUp(columns, wanted).stream())
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(0);
    }

    static List<String> header(Path file, Progress progress) {
        try (StoredTable start = AnyFormat.read(file, PLAIN, HEADER_LINES, new Findings(), progress)) {
            return start.columns();
        }
    }

    private static FileState stamp(Path file) {
        try {
            return FileState.of(file);
        } catch (IOException e) {
            throw InputException.of("read the lookup", file, e);
        }
    }

    private String about(Notice notice) {
        return "In the lookup " + name + ": " + notice.message();
    }

    private void add(Block block) {
        List<String[]> byColumn =
                IntStream.range(0, columns.size()).mapToObj(block::strings).toList();
        for (int row = 0; row < block.rows(); row++) {
            int at = row;
            Row fresh = new Row(
                    block.line(row),
                    byColumn.stream().map(fields -> FieldText.clean(fields[at])).toList());
            String value = fresh.fields().get(key);
            Row earlier = value.isEmpty() ? null : rows.putIfAbsent(folded.apply(value), fresh);
            if (earlier != null
                    && offered()
                            .anyMatch(column -> !earlier.fields()
                                    .get(column)
                                    .equals(fresh.fields().get(column)))) {
                throw new InputException("The lookup " + name + " lists the key “" + FieldText.shorten(value)
                        + "” twice with different contents, on lines " + earlier.line() + " and " + fresh.line()
                        + ". Each value of its “" + keyName() + "” may have one row.");
            }
        }
    }

    String name() {
        return name;
    }

    String keyName() {
        return columns.get(key);
    }

    List<Notice> warnings() {
        return warnings;
    }

    /** Its columns but the key. */
    IntStream offered() {
        return IntStream.range(0, columns.size()).filter(column -> column != key);
    }

    String columnName(int column) {
        return columns.get(column);
    }

    Catalog.Content content(int column) {
        return FirstGuess.content(
                rows.values().stream().map(row -> row.fields().get(column)).distinct());
    }

    boolean has(String value) {
        return rows.containsKey(folded.apply(value));
    }

    /** Blank for a key that is not here. */
    String field(String value, int column) {
        Row row = rows.get(folded.apply(value));
        return row == null ? "" : row.fields().get(column);
    }
}
