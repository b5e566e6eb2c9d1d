package diamonddicing.table.internal.shape;

import diamonddicing.table.DatePart;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.DateOrder;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.DateColumn;
import diamonddicing.table.internal.values.DateReader;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.NumberColumn;
import diamonddicing.table.internal.values.TimeOfDay;
import diamonddicing.table.internal.values.WholeNumbers;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Decides, once for each column and from all its rows, how its numbers and dates are written. */
final class ColumnReaders {
    /** Enough distinct days for centuries. Beyond them, a column holds something else. */
    private static final int MOST_DATES = 100_000;

    private static final int SAMPLE_ENTRIES = 200;

    private final StoredTable table;
    private final ResolvedSpec question;
    private final Progress progress;
    private final Findings findings;
    private final Map<String, FieldKind> kinds = new HashMap<>();
    private final Map<String, Boolean> times = new HashMap<>();
    private final Map<String, Optional<DateOrder>> orders = new HashMap<>();
    private final Map<String, DecimalMark> marks = new HashMap<>();
    private final Map<String, List<String>> dateTexts = new HashMap<>();

    ColumnReaders(StoredTable table, ResolvedSpec question, Findings findings, Progress progress) {
        this.table = table;
        this.question = question;
        this.findings = findings;
        this.progress = progress;
    }

    /** What most of a column's first values are. */
    FieldKind kind(Column column) {
        return kinds.computeIfAbsent(column.name(), unused -> FieldKind.ofMost(firstValues(column)));
    }

    /** Whether most of its first values are times of day, or dates with one. */
    boolean holdsTimes(Column column) {
        return times.computeIfAbsent(column.name(), unused -> {
            List<String> known = firstValues(column).stream()
                    .filter(text -> !FieldKind.isNothing(text))
                    .toList();
            return 2
                            * known.stream()
                                    .filter(text -> TimeOfDay.secondsIn(text).isPresent())
                                    .count()
                    > known.size();
        });
    }

    private List<String> firstValues(Column column) {
        return table.blocks().stream()
                .limit(1)
                .map(block -> block.columns().get(column.source()).entries())
                .flatMap(entries -> IntStream.range(0, Math.min(SAMPLE_ENTRIES, entries.count()))
                        .mapToObj(entry -> column.text(entries, entry)))
                .toList();
    }

    DecimalMark mark(Column column) {
        return marks.computeIfAbsent(
                column.name(),
                name -> NumberColumn.mark(
                        table,
                        name,
                        column.source(),
                        isAsStored(column) ? null : (entries, entry) -> parts(column, entries, entry),
                        question.rules(),
                        findings,
                        progress));
    }

    private boolean isAsStored(Column column) {
        return column.lookUp() == null && !question.separators().containsKey(column.name());
    }

    /** Refuses if the order of day and month is open and changes this part. */
    DateReader dates(Column column, DatePart part, Findings notes) {
        return DateColumn.reader(column.name(), dateTexts(column), part, question.rules(), notes, progress);
    }

    Optional<DateOrder> dateOrder(Column column) {
        return orders.computeIfAbsent(
                column.name(), unused -> DateColumn.order(dateTexts(column), question.rules(), progress));
    }

    private List<String> dateTexts(Column column) {
        return dateTexts.computeIfAbsent(column.name(), unused -> {
            List<List<String>> byBlock =
                    new ArrayList<>(Collections.nCopies(table.blocks().size(), List.of()));
            Set<String> seen = ConcurrentHashMap.newKeySet();
            new Workers<>(Object::new).run(0, byBlock.size(), (worker, b) -> {
                progress.advance("Reading the dates", (double) b / byBlock.size());
                if (seen.size() < MOST_DATES) {
                    byBlock.set(b, daysIn(column, table.blocks().get(b)));
                    seen.addAll(byBlock.get(b));
                }
            });
            return byBlock.stream()
                    .flatMap(List::stream)
                    .distinct()
                    .limit(MOST_DATES)
                    .toList();
        });
    }

    /** Of Unix times, only the first, as an example. */
    private List<String> daysIn(Column column, Block block) {
        ColumnChunk.Entries entries = block.columns().get(column.source()).entries();
        if (isAsStored(column) && WholeNumbers.areAll(entries, digits -> DateReader.unixDay(digits) > 0)) {
            return List.of(entries.string(0));
        }
        Set<String> days = new LinkedHashSet<>();
        for (int entry = 0; entry < entries.count(); entry++) {
            for (String text : parts(column, entries, entry)) {
                if (days.isEmpty() || !DateReader.isUnixTime(text)) {
                    days.add(DateReader.withoutTime(text));
                }
            }
        }
        return List.copyOf(days);
    }

    private List<String> parts(Column column, ColumnChunk.Entries entries, int entry) {
        return Field.parts(column.text(entries, entry), question.separators().get(column.name()));
    }
}
