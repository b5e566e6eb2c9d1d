package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ColumnList;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.ReadingOption.KeepOrSkip;
import diamonddicing.table.internal.options.YesNo;
import diamonddicing.table.internal.read.layout.TableRewrite;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.TotalLabels;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Gives every row of a group what is written on its first row only. In a pivot table the groups are marked by the blanks
 * themselves. In a list of orders they are the runs of one key, so that an order with no city does not get the last one's.
 */
final class FillDown {
    private static final Pattern PER_KEY = Pattern.compile("(?is)(?:(.+)\\s)?per\\s(.+)");
    private static final int NO_KEY = -1;

    private final int[] columns;
    private final int key;
    private final String[] above;
    private String group = "";
    private long filled;

    private FillDown(IntStream columns, int key) {
        this.columns = columns.toArray();
        this.key = key;
        above = new String[this.columns.length];
        Arrays.fill(above, "");
    }

    static StoredTable apply(
            StoredTable table, TableSample sample, ImportOptions options, Findings findings, Progress progress) {
        Optional<String> given = ReadingOption.FILL_DOWN.in(options).map(String::strip);
        if (given.isEmpty() && !sample.column(sample.corner()).contains("")) {
            return table;
        }
        findings.settle(ReadingOption.FILL_DOWN, given.orElse(Option.spell(YesNo.NO)));
        // The inner labels may be numbers, such as years.
        int labels = Math.min(sample.width(), Math.max(sample.afterLastText(), sample.corner() + 2));
        if (given.isEmpty()) {
            boolean grouped = sample.corner() + 1 < sample.width()
                    && looksGrouped(sample)
                    && (labels < sample.width() || isStaircase(sample));
            return grouped ? table.withWarning(warning(table, sample)) : table;
        }
        Matcher perKey = PER_KEY.matcher(given.get());
        if (perKey.matches()) {
            return perKey(perKey, table, sample).fill(table, progress);
        }
        return ReadingOption.FILL_DOWN.choiceIn(options, YesNo.NO) == YesNo.NO
                ? table
                : new FillDown(IntStream.range(0, labels), NO_KEY).fill(table, progress);
    }

    /** An order's amounts are filled only if they are named, as they would count again on each of its lines. */
    private static FillDown perKey(Matcher typed, StoredTable table, TableSample sample) {
        List<String> names = table.columns();
        String whole = typed.group();
        // Either name may hold the word "per" too.
        MatchResult per = Pattern.compile("(?i)(?:^|\\s)per(?=\\s)")
                .matcher(whole)
                .results()
                .filter(word ->
                        ColumnNames.lookUp(names, whole.substring(word.end())).isPresent())
                .findFirst()
                .orElse(null);
        int key = ColumnNames.find(names, per == null ? typed.group(2) : whole.substring(per.end()));
        String listed = per == null ? "" : whole.substring(0, per.start());
        return new FillDown(
                listed.isEmpty()
                        ? IntStream.range(0, names.size())
                                .filter(column -> FieldKind.ofMost(sample.column(column)) != FieldKind.NUMBER)
                        : ColumnList.parse(listed, names).stream().mapToInt(Integer::intValue),
                key);
    }

    /** Each outer label stands once, above a run of blanks, with other labels beside it. */
    private static boolean looksGrouped(TableSample sample) {
        List<String> outer = sample.column(sample.corner());
        List<String> inner = sample.column(sample.corner() + 1);
        List<String> named = outer.stream().filter(label -> !label.isEmpty()).toList();
        int blanks = outer.size() - named.size();
        return !outer.get(0).isEmpty()
                && blanks > 1
                && 5 * blanks >= outer.size()
                && new HashSet<>(named).size() == named.size()
                && (sample.isText(sample.corner() + 1) || inner.stream().anyMatch(FieldKind::isYear));
    }

    /** With no numbers to go by, blanks must stand only before a row's labels, and the innermost labels must recur. */
    private static boolean isStaircase(TableSample sample) {
        List<String> last = sample.column(sample.width() - 1);
        return !last.contains("")
                && 3 * new HashSet<>(last).size() <= 2 * last.size()
                && IntStream.range(sample.corner() + 1, sample.width())
                        .allMatch(column -> IntStream.range(0, last.size())
                                .noneMatch(row -> sample.column(column).get(row).isEmpty()
                                        && !sample.column(column - 1).get(row).isEmpty()));
    }

    private static Notice warning(StoredTable table, TableSample sample) {
        List<Option> options = new ArrayList<>(List.of(ReadingOption.FILL_DOWN.of(YesNo.YES)));
        if (sample.column(sample.corner()).stream().anyMatch(TotalLabels::isTotal)
                || sample.column(sample.corner() + 1).get(0).isEmpty()) {
            options.add(ReadingOption.SUBTOTALS.of(KeepOrSkip.SKIP));
        }
        return new Notice(
                "“" + table.columns().get(sample.corner())
                        + "” is often blank below a label, as in a pivot table. Such rows have no value there.",
                new Notice.Fix("A blank repeats the label above", options));
    }

    private StoredTable fill(StoredTable table, Progress progress) {
        return TableRewrite.of(table, table.columns(), rows -> {
            TableRewrite.forEachRow(table, "Filling in blanks", progress, (line, fields) -> {
                fill(fields);
                rows.addRow(line, Arrays.asList(fields));
            });
            rows.addDecision((key == NO_KEY
                            ? "Labels were"
                            : "Within each “" + table.columns().get(key) + "”, values were")
                    + " copied down into " + Limits.count(filled, "blank cell") + ".");
        });
    }

    private void fill(String[] fields) {
        int fillable = columns.length;
        if (key == NO_KEY) {
            // Only the blanks before a row's first label are filled: those after it mark a subtotal.
            fillable = (int) Arrays.stream(fields, 0, columns.length)
                    .takeWhile(String::isEmpty)
                    .count();
            if (fillable == columns.length) {
                return;
            }
        } else if (!fields[key].isEmpty() && !fields[key].equals(group)) {
            group = fields[key];
            fillable = 0;
        }
        for (int at = 0; at < columns.length; at++) {
            if (at < fillable && fields[columns[at]].isEmpty() && !above[at].isEmpty()) {
                fields[columns[at]] = above[at];
                filled++;
            }
            above[at] = fields[columns[at]];
        }
    }
}
