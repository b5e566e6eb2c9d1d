package diamonddicing.table.internal.shape;

import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;

/** Applies a question's filters to blocks, and counts the rows that each removes. Threads may share it. */
final class Sieve {
    /** A row's fate is this, or 1 more than the ordinal of the reason to leave it out. */
    static final char KEPT = 0;

    /** Marks the fate of a row that a filter removes, while the filters are applied. */
    private static final char GONE = 1 << (Character.SIZE - 1);

    private final List<ResolvedSpec.Filter> filters;
    private final List<List<FieldTest>> tests;
    private final AtomicLongArray removed;
    private final int repeatsColumn;

    Sieve(ResolvedSpec question, Function<Level, Field> fields, ColumnReaders readers, int repeatsColumn) {
        filters = question.filters();
        tests = filters.stream()
                .map(filter -> filter.levels().stream()
                        .map(level -> new FieldTest(filter.shown(), fields.apply(level), question.rules(), readers))
                        .toList())
                .toList();
        removed = new AtomicLongArray(filters.size());
        this.repeatsColumn = repeatsColumn;
    }

    boolean isEmpty() {
        return filters.isEmpty();
    }

    private static char fate(LoadReport.Reason reason) {
        return (char) (reason.ordinal() + 1);
    }

    /** The rows that have the fate {@link #KEPT}. */
    static char[] rowsKept(char[] fates) {
        char[] rows = new char[fates.length];
        int count = 0;
        for (int row = 0; row < fates.length; row++) {
            // With no branch, since a filter's verdicts often follow no pattern.
            rows[count] = (char) row;
            count += (fates[row] - 1) >>> 31;
        }
        return Arrays.copyOf(rows, count);
    }

    /** Each row's fate. A field that cannot be read is a fault only in a row that no filter removes. */
    char[] fates(Block block) {
        char[] fates = new char[block.rows()];
        long[] repeats = ShapedBlock.repeats(block, repeatsColumn);
        long gone = 0;
        for (int f = 0; f < filters.size(); f++) {
            for (FieldTest test : tests.get(f)) {
                ColumnChunk chunk = block.columns().get(test.field().column().source());
                apply(judge(f, test, chunk.entries()), chunk.readCodes(block.rows()), fates);
            }
            long before = gone;
            gone = countGone(fates, repeats);
            removed.addAndGet(f, gone - before);
        }
        clearMarks(fates);
        return fates;
    }

    /** A row that is gone keeps its fate, and any other takes its entry's unless that is {@link #KEPT}. */
    private static void apply(char[] fateOfEntry, char[] entryOfRow, char[] fates) {
        for (int row = 0; row < fates.length; row++) {
            int fate = fateOfEntry[entryOfRow[row]];
            int stays = ((short) fates[row] | (fate - 1)) >> 31;
            fates[row] = (char) ((fates[row] & stays) | (fate & ~stays));
        }
    }

    private static long countGone(char[] fates, long[] repeats) {
        long count = 0;
        for (int row = 0; row < fates.length; row++) {
            count += fates[row] / GONE * (repeats.length == 0 ? 1 : repeats[row]);
        }
        return count;
    }

    private static void clearMarks(char[] fates) {
        for (int row = 0; row < fates.length; row++) {
            fates[row] = (char) (fates[row] & ~GONE);
        }
    }

    private char[] judge(int filter, FieldTest test, ColumnChunk.Entries entries) {
        char[] fates = new char[entries.count()];
        int[] firsts = test.buckets().firsts(entries);
        for (int entry = copyKnown(fates, firsts, 0);
                entry < fates.length;
                entry = copyKnown(fates, firsts, entry + 1)) {
            fates[entry] = switch (judge(filter, test, test.field().column().text(entries, entry))) {
                case PASSES -> KEPT;
                case FAILS -> (char) (fate(filters.get(filter).shown().reason()) | GONE);
                case NOT_A_NUMBER -> fate(LoadReport.Reason.UNREADABLE_NUMBER);
                case NOT_A_DATE -> fate(LoadReport.Reason.UNREADABLE_DATE);
            };
        }
        return fates;
    }

    /** Gives entries the fate of the first of their bucket, and returns the next one that is itself a first. */
    private static int copyKnown(char[] fates, int[] firsts, int from) {
        int entry = from;
        for (; entry < fates.length && firsts[entry] < entry; entry++) {
            fates[entry] = fates[firsts[entry]];
        }
        return entry;
    }

    private Verdict judge(int filter, FieldTest test, String text) {
        if (!test.judgesParts()) {
            return test.judge(text);
        }
        return Verdict.of(!partsKept(test.field(), text, filter + 1).isEmpty());
    }

    /** The parts of a split field that pass all the filters on them. */
    List<String> partsKept(Field field, String text) {
        return partsKept(field, text, filters.size());
    }

    private List<String> partsKept(Field field, String text, int firstFilters) {
        List<String> parts = new ArrayList<>(field.parts(text));
        tests.stream()
                .limit(firstFilters)
                .flatMap(List::stream)
                .filter(test -> test.judgesParts() && test.field().column().equals(field.column()))
                .forEach(test -> parts.removeIf(part -> test.judge(part) != Verdict.PASSES));
        return parts;
    }

    /** The column of a filter that cannot read this row's field as it needs to. */
    Optional<Column> unreadable(Block block, int row, LoadReport.Reason reason) {
        Verdict fault = reason == LoadReport.Reason.UNREADABLE_DATE ? Verdict.NOT_A_DATE : Verdict.NOT_A_NUMBER;
        return tests.stream()
                .flatMap(List::stream)
                .filter(test ->
                        !test.judgesParts() && test.judge(test.field().column().text(block, row)) == fault)
                .map(test -> test.field().column())
                .findFirst();
    }

    /** Call it once all blocks are judged. */
    void describe(Findings findings) {
        for (int f = 0; f < filters.size(); f++) {
            RowFilter filter = filters.get(f).shown();
            List<FieldTest> ends = tests.get(f);
            filter.report(removed.get(f), findings);
            if (filter.kind() != RowFilter.Kind.RANGE && filter.kind() != RowFilter.Kind.CONTAINS) {
                ShapingWords.unmatched(
                        filter,
                        filter.values().stream()
                                .filter(value -> ends.stream().noneMatch(test -> test.hasMatched(value)))
                                .toList(),
                        findings);
            }
        }
    }
}
