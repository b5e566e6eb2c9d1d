package diamonddicing.table.internal.read.layout;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.values.FieldKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the rows in which pandas heads a pivoted table: one for each level of the columns, and then one that names only
 * the index. They become one row, whose corner names both ways.
 */
final class PandasHeader {
    private static final int MOST_LEVELS = 4;

    private PandasHeader() {}

    /** The rows as they are, unless they start with such a header. */
    static List<RawRow> joined(List<RawRow> all, ImportOptions options, Findings findings) {
        List<RawRow> titles = all.stream().takeWhile(row -> row.reach() < 2).toList();
        List<RawRow> rows = all.subList(titles.size(), all.size());
        int levels = IntStream.range(2, Math.min(MOST_LEVELS + 1, rows.size() - 1))
                .filter(index -> namesTheIndex(rows, index))
                .findFirst()
                .orElse(0);
        if (levels == 0 || ReadingOption.HEADER_ROWS.in(options).isPresent()) {
            return all;
        }
        RawRow index = rows.get(levels);
        int labels = index.reach();
        int width = rows.get(levels - 1).reach();
        // A level that is the same above all the columns only names the numbers.
        List<RawRow> telling = rows.subList(0, levels).stream()
                .filter(level -> IntStream.range(labels + 1, width)
                        .mapToObj(level::field)
                        .anyMatch(name -> !name.isEmpty() && !name.equals(level.field(labels))))
                .toList();
        List<String> names = new ArrayList<>(
                IntStream.range(0, labels).mapToObj(index::field).toList());
        String across = telling.stream()
                .map(level -> level.field(0).isEmpty() ? level.field(labels - 1) : level.field(0))
                .collect(Collectors.joining(" "))
                .strip();
        names.set(labels - 1, names.get(labels - 1) + (across.isEmpty() ? "" : "\\" + across));
        String[] above = new String[telling.size()];
        Arrays.fill(above, "");
        for (int column = labels; column < width; column++) {
            int at = column;
            // In a workbook, a merged cell leaves its text in the first of its columns only.
            Arrays.setAll(
                    above,
                    level -> telling.get(level).field(at).isEmpty()
                            ? above[level]
                            : telling.get(level).field(at));
            names.add(String.join(" ", above).strip());
        }
        findings.decide("Lines " + rows.get(0).line() + " to " + index.line()
                + " were read as one header, as pandas writes it.");
        RawRow header = new RawRow(rows.get(0).line(), index.nextLine(), names);
        return Stream.of(titles, List.of(header), rows.subList(levels + 1, rows.size()))
                .flatMap(List::stream)
                .toList();
    }

    /** A heading over the first rows, such as "Europe", looks the same, but has others like it or a named corner above. */
    private static boolean namesTheIndex(List<RawRow> rows, int index) {
        RawRow row = rows.get(index);
        RawRow top = rows.get(0);
        RawRow ids = rows.get(index - 1);
        int labels = row.reach();
        int width = ids.reach();
        if (labels + 2 > width
                || row.filled() < labels
                || top.reach() > width
                || top.field(labels).isEmpty()
                || IntStream.range(labels, width)
                        .anyMatch(column -> ids.field(column).isEmpty())
                || IntStream.range(0, labels).anyMatch(column -> FieldKind.of(row.field(column)) != FieldKind.TEXT)
                || HeaderNames.isComplete(top, width)) {
            return false;
        }
        List<RawRow> body = rows.subList(index + 1, rows.size());
        boolean oneName = top.field(0).isEmpty()
                && IntStream.range(labels, width)
                                .mapToObj(top::field)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        == 1;
        return !(ids.field(0) + ids.field(labels - 1)).isEmpty()
                && (FieldKind.ofMost(HeaderEvidence.column(body, labels - 1)).isTyped()
                        || (oneName && body.stream().allMatch(other -> other.reach() > labels)));
    }
}
