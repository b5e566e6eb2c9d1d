package diamonddicing.table.internal.shape;

import diamonddicing.table.Catalog;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.options.YesNo;
import diamonddicing.table.internal.read.AnyFormat;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.rules.LookupReading;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.Lookalikes;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.FileState;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Comparator;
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

    private LookupTable(Lookup lookup, StoredTable table, List<String> keyNames, RowRules rules) {
        name = String.valueOf(lookup.file().getFileName());
        columns = table.columns();
        folded = Lookalikes.key(rules);
        key = keyOf(columns, keyNames);
        Optional<Notice> fault = table.reading().fault();
        warnings = Stream.concat(fault.stream(), table.reading().warnings().stream())
                .map(notice -> about(lookup, notice))
                .toList();
        if (columns.size() < 2) {
            throw refusal(new Notice(
                    "The lookup " + name + " has one column. It needs a key and something to look up.",
                    warnings.stream().flatMap(doubt -> doubt.fixes().stream()).toList()));
        }
        if (table.rowCount() * columns.size() > Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_FIELD) {
            throw new InputException(
                    "The lookup " + name
                            + " is too large for this much memory. Save it with fewer columns, or start Java with a larger -Xmx.");
        }
        if (fault.isPresent() && rules.badRows() == RowRules.BadRows.STOP) {
            throw refusal(warnings.get(0));
        }
        table.blocks().forEach(this::add);
    }

    /**
     * The key is the column with one of these names, or else the first.
     *
     * @param own the options that are given for this lookup alone
     */
    static LookupTable read(Lookup lookup, List<Option> own, List<String> keyNames, RowRules rules, Progress progress) {
        RowRules applied =
                rules.withAll(own.stream().filter(RowOption.BAD_ROWS::is).toList());
        List<Object> identity = List.of(
                lookup.column(),
                lookup.file().toAbsolutePath(),
                stamp(lookup.file()),
                own,
                keyNames,
                rules.ignoreCase(),
                rules.mergeLookalikes(),
                rules.badRows());
        READ.values().removeIf(held -> held.refersTo(null));
        return Optional.ofNullable(READ.get(identity)).map(SoftReference::get).orElseGet(() -> {
            try (StoredTable table = open(lookup, own, progress)) {
                LookupTable fresh = new LookupTable(lookup, table, keyNames, applied);
                READ.put(identity, new SoftReference<>(fresh));
                return fresh;
            }
        });
    }

    private static StoredTable open(Lookup lookup, List<Option> own, Progress progress) {
        try {
            ImportOptions options = PLAIN;
            for (Option option : own) {
                options = ImportOptions.accepts(option) ? options.with(option) : options;
            }
            return AnyFormat.read(lookup.file(), options, Long.MAX_VALUE, new Findings(), progress);
        } catch (InputException e) {
            InputException refusal = refusal(about(lookup, e.notice()));
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static InputException refusal(Notice notice) {
        return new InputException(notice.message(), notice.fixes().toArray(Notice.Fix[]::new));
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

    /** Its fixes then apply to the lookup, and not to the main table. Those that mend rows come before leaving them out. */
    private static Notice about(Lookup lookup, Notice notice) {
        return new Notice(
                "In the lookup " + lookup.file().getFileName() + ": " + notice.message(),
                notice.fixes().stream()
                        .filter(fix -> fix.options().stream().allMatch(option -> LookupReading.accepts(option.name())))
                        .sorted(Comparator.comparing(
                                fix -> fix.options().stream().anyMatch(RowOption.BAD_ROWS::is)))
                        .map(fix -> new Notice.Fix(
                                fix.label(),
                                fix.options().stream()
                                        .map(option -> new LookupReading(lookup.column(), option).option())
                                        .toList()))
                        .toList());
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
