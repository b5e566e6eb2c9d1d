package diamonddicing.table.internal.read.layout;

import diamonddicing.table.internal.values.FieldKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How one row compares with the rows below it, column by column.
 *
 * @param labels its fields that are words above a column of numbers or dates
 * @param values its fields that are numbers or dates like those below
 * @param echoes its fields that are words which recur below, or codes of the same pattern
 */
record HeaderEvidence(RawRow row, List<FieldKind> kindsBelow, int labels, int values, int echoes) {
    private static final int COLUMNS = 100;
    private static final int ROWS_FOR_KINDS = 60;
    private static final int FEWEST_IDS = 3;
    private static final int MOST_DIGITS = 19;
    private static final Pattern BOTH_WAYS = Pattern.compile("\\p{L}[^\\\\]*\\\\\\p{L}[^\\\\]*");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[].*[)\\]]|#\\p{Alpha}.*|[-–]*|(?i:(in )?(%|.{0,4}\\p{Sc}.{0,4}|usd|eur|gbp|chf|cad|aud|jpy|cny|[kmc]?[gml][23²³]?|[kmg]wh?|°[cf]|km/h|m/s"
                    + "|units?|pcs|count|number|percent|dollars|euros?|tonnes|years|days|hours|text|string|thousands|millions|yyyy.*))");

    static HeaderEvidence of(RawRow row, List<RawRow> rowsBelow) {
        List<RawRow> below =
                rowsBelow.stream().filter(other -> !other.isBlank()).toList();
        List<RawRow> others = below.stream()
                .filter(other -> IntStream.range(0, row.size())
                        .anyMatch(at -> !other.field(at).equals(row.field(at))))
                .toList();
        List<FieldKind> kinds = new ArrayList<>();
        int labels = 0;
        int values = 0;
        int years = 0;
        int echoes = 0;
        for (int column = 0; column < Math.min(COLUMNS, row.size()); column++) {
            List<String> fields = column(others.isEmpty() ? below : others, column);
            FieldKind kind = kindOf(fields);
            kinds.add(kind);
            String field = row.field(column);
            FieldKind own = FieldKind.of(field);
            if (own == FieldKind.TEXT && (fields.contains(field) || hasTheirPattern(field, fields))) {
                echoes++;
            } else if (kind == FieldKind.NUMBER
                    && FieldKind.isYear(field)
                    && !fields.stream().allMatch(FieldKind::isYear)) {
                years++;
            } else if (kind.isTyped() && own != FieldKind.NOTHING) {
                labels += own == kind ? 0 : 1;
                values += own == kind ? 1 : 0;
            }
        }
        if (HeaderNames.isEurostatCorner(row.field(0)) || namesBothWays(row, others)) {
            return new HeaderEvidence(row, kinds, row.size(), 0, 0);
        }
        if (labels + values == 0 && isLinkLikeThose(row, others)) {
            return new HeaderEvidence(row, kinds, 0, 0, row.size());
        }
        boolean yearsAcross = years > 1
                && values == 0
                && (row.field(0).isEmpty()
                        || isMonotonic(
                                row.fields().stream().filter(FieldKind::isYear).toList()));
        return yearsAcross || (row.field(0).isEmpty() && isNumbering(row, 2)) || hasIdsAcross(row, others, kinds)
                ? new HeaderEvidence(row, kinds, labels + years + values, 0, echoes)
                : new HeaderEvidence(row, kinds, labels, values + years, echoes);
    }

    /**
     * Whether ids head the columns, as when ratings are pivoted by film. They are different whole numbers, which rise or are
     * larger than the numbers below. A word or a blank above ids down the side makes one of those signs enough.
     */
    private static boolean hasIdsAcross(RawRow row, List<RawRow> below, List<FieldKind> kinds) {
        long[] ids = wholeNumbers(row);
        if (ids.length < FEWEST_IDS
                || ids.length < Math.min(COLUMNS, row.reach()) - 1
                || below.size() < 2
                || Arrays.stream(ids).distinct().count() < ids.length
                || FieldKind.of(row.field(0)).isTyped()
                || 4
                                * kinds.stream()
                                        .skip(1)
                                        .filter(kind -> kind == FieldKind.TEXT)
                                        .count()
                        > ids.length) {
            return false;
        }
        List<RawRow> first = below.subList(0, Math.min(below.size(), ROWS_FOR_KINDS));
        boolean rises = rises(ids)
                && first.stream()
                        .map(HeaderEvidence::wholeNumbers)
                        .noneMatch(other -> other.length == ids.length && rises(other));
        int digits = first.stream()
                .flatMap(other -> other.fields().stream().skip(1).limit(COLUMNS))
                .mapToInt(field -> field.strip().split("[.,]", 2)[0].length())
                .max()
                .orElse(0);
        boolean larger = 2
                        * Arrays.stream(ids)
                                .filter(id -> String.valueOf(id).length() > digits)
                                .count()
                > ids.length;
        boolean cornerSpeaks = kinds.get(0).isTyped() && FieldKind.of(row.field(0)) == FieldKind.TEXT;
        return cornerSpeaks
                ? rises || larger
                : ids.length > FEWEST_IDS && larger && (rises || row.field(0).isEmpty());
    }

    /** Those among the first fields, but for the corner. */
    private static long[] wholeNumbers(RawRow row) {
        return IntStream.range(1, Math.min(COLUMNS, row.size()))
                .mapToObj(row::field)
                .filter(field ->
                        field.length() < MOST_DIGITS && DIGITS.matcher(field).matches())
                .mapToLong(Long::parseLong)
                .toArray();
    }

    private static boolean rises(long[] numbers) {
        return IntStream.range(1, numbers.length).allMatch(at -> numbers[at] > numbers[at - 1]);
    }

    /** Such as {@code member\recipe}, where the rows below have no backslash as a path or an account has. */
    private static boolean namesBothWays(RawRow row, List<RawRow> below) {
        return below.size() > 1
                && IntStream.range(0, Math.min(COLUMNS, row.size() - 2))
                        .anyMatch(column -> BOTH_WAYS.matcher(row.field(column)).matches()
                                && column(below, column).stream().noneMatch(field -> field.contains("\\"))
                                && kindOf(column(below, column + 1)) != FieldKind.TEXT);
    }

    /** In an edge list, a node may recur at the other end of a link. */
    private static boolean isLinkLikeThose(RawRow row, List<RawRow> below) {
        return row.size() == 2
                && row.filled() == 2
                && (column(below, 1).contains(row.field(0)) || column(below, 0).contains(row.field(1)));
    }

    static List<String> column(List<RawRow> rows, int column) {
        return rows.stream().map(row -> row.field(column)).toList();
    }

    /** The first fields may be header rows too, which would sway a short table. */
    private static FieldKind kindOf(List<String> fields) {
        List<String> known = fields.stream()
                .filter(field -> !FieldKind.isNothing(field))
                .limit(ROWS_FOR_KINDS)
                .toList();
        FieldKind ofAll = FieldKind.ofMost(known);
        return ofAll.isTyped() ? ofAll : FieldKind.ofMost(known.subList(Math.min(2, known.size() / 2), known.size()));
    }

    private static boolean hasTheirPattern(String field, List<String> fields) {
        String pattern = DIGITS.matcher(field).replaceAll("0");
        return DIGITS.matcher(field).find()
                && 2
                                * fields.stream()
                                        .filter(other -> DIGITS.matcher(other)
                                                .replaceAll("0")
                                                .equals(pattern))
                                        .count()
                        > fields.size();
    }

    private static boolean isMonotonic(List<String> years) {
        return IntStream.range(1, years.size())
                                        .map(i -> Integer.signum(years.get(i).compareTo(years.get(i - 1))))
                                        .sum()
                                % (years.size() - 1)
                        == 0
                && years.stream().distinct().count() == years.size();
    }

    /** Whether the fields after the first count up from 0 or 1, as above a matrix. */
    private static boolean isNumbering(RawRow row, int least) {
        int start = row.field(1).equals("0") ? 0 : 1;
        return row.size() > least
                && IntStream.range(1, row.size())
                        .allMatch(column -> row.field(column).equals(String.valueOf(start + column - 1)));
    }

    /** Without evidence either way, a first row is a header: most tables have one. */
    boolean isHeader() {
        return labels > 0
                ? labels >= echoes && labels >= values
                : values == 0 && 2 * echoes < Math.max(1, row.filled());
    }

    /** Whether the columns disagree about it. */
    boolean isDoubtful() {
        return labels > 0
                ? echoes + values >= labels
                : values == 0 ? echoes > 0 && echoes < row.filled() : echoes == 0 && isNumbering(row, 3);
    }

    /** Whether it has words above numbers, and nothing in common with the rows below. */
    boolean isAllLabels() {
        return labels > 0 && values == 0 && echoes == 0;
    }

    /** Whether it gives units, such as {@code ,,EUR} or {@code name,name,(kg)}. */
    boolean isUnits() {
        return isAllLabels()
                && (IntStream.range(0, kindsBelow.size())
                                .allMatch(column -> !kindsBelow.get(column).isTyped()
                                        || UNIT.matcher(row.field(column)).matches())
                        || (kindsBelow.contains(FieldKind.TEXT)
                                && IntStream.range(0, kindsBelow.size())
                                        .allMatch(
                                                column -> kindsBelow.get(column).isTyped()
                                                        || UNIT.matcher(row.field(column))
                                                                .matches())));
    }
}
