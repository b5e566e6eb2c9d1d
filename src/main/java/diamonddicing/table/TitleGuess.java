package diamonddicing.table;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where a table starts, below any titles, comments and export details. */
final class TitleGuess {
    private static final int MOST_TITLE_ROWS = 100;
    private static final Pattern DETAIL = Pattern.compile("(?s)(#|//)(\\s.*|[#/].*)|[^:]*\\p{L}:(\\s.*)?");

    private final List<RawRow> rows;
    private final int width;
    private final int usualReach;
    private final int usualFilled;

    /** None of the rows is blank. */
    private TitleGuess(List<RawRow> rows) {
        this.rows = rows;
        List<RawRow> lower = rows.subList(rows.size() / 2, rows.size());
        width = 2 * rows.stream().filter(row -> row.size() > 1).count() < lower.size()
                ? 1
                : SeparatorGuess.usualWidth(rows);
        List<RawRow> usual = rows.stream().filter(row -> row.size() == width).toList();
        usualReach = lowerMedian(usual, RawRow::reach);
        usualFilled = lowerMedian(usual, RawRow::filled);
    }

    private static int lowerMedian(List<RawRow> rows, ToIntFunction<RawRow> measure) {
        int[] sorted =
                rows.stream().skip(rows.size() / 3).mapToInt(measure).sorted().toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    /** The index of the table's first row, among rows that are not blank. */
    static int firstRow(List<RawRow> rows) {
        TitleGuess guess = new TitleGuess(rows);
        int first = IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
                .filter(index -> guess.spansTheTable(rows.get(index)) && !guess.isWideTitle(index))
                .findFirst()
                .orElse(0);
        return first > 0 && guess.belongsAbove(first) ? first - 1 : first;
    }

    private boolean spansTheTable(RawRow row) {
        return row.badQuote()
                ? rows.indexOf(row) == 0
                        && evidence(Math.min(1, rows.size() - 1)).labels() == 0
                : row.reach() >= usualReach
                        && 2 * row.filled() >= usualFilled
                        && (row.filled() > 1 || usualFilled == 1 || row.size() == 2);
    }

    /** A comment or a detail may have as many fields as the table. It gives way to a better header close below. */
    private boolean isWideTitle(int index) {
        RawRow row = rows.get(index);
        if (index + 2 >= rows.size()) {
            return false;
        }
        if (isDetail(row) && !isDetail(rows.get(rows.size() * 2 / 3))) {
            HeaderEvidence next = evidence(index + 1);
            return isDetail(next.row()) || !spansTheTable(next.row()) || next.isHeader();
        }
        HeaderEvidence next = evidence(index + 1);
        boolean setApart = next.row().line() > row.nextLine()
                || (row.size() != width && next.row().size() == width)
                || row.fields().stream()
                        .anyMatch(field -> FieldKind.of(field) == FieldKind.DATE || FieldKind.isYear(field));
        return setApart && next.isAllLabels() && !next.isUnits() && HeaderNames.isComplete(next.row(), usualReach);
    }

    private static boolean isDetail(RawRow row) {
        return DETAIL.matcher(row.field(0)).matches();
    }

    /** Whether the short row above is a header after all, or the upper half of one. */
    private boolean belongsAbove(int first) {
        RawRow above = rows.get(first - 1);
        RawRow row = rows.get(first);
        if (above.nextLine() < row.line() || above.reach() < 2 || isDetail(above)) {
            return false;
        }
        HeaderEvidence evidence = evidence(first);
        if (!evidence.isHeader()) {
            return above.filled() > 1;
        }
        return evidence.isAllLabels() && !HeaderNames.isComplete(row, usualReach) && above.size() == row.size();
    }

    private HeaderEvidence evidence(int index) {
        return HeaderEvidence.of(rows.get(index), rows.subList(index + 1, rows.size()));
    }
}
