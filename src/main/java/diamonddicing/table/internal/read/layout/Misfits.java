package diamonddicing.table.internal.read.layout;

import diamonddicing.table.Notice;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.NumberText;
import diamonddicing.table.internal.values.TotalLabels;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Deals with rows of the wrong width: comments, totals and uneven spacing are put right, and the rest are malformed. */
final class Misfits {
    private static final Pattern SPACES = Pattern.compile("[ \t]+");

    private final Layout layout;
    private final BodyReader.@Nullable Origin origin;
    private final TableWriter table;
    private final BodyReader.RowSink sink;
    private final int width;
    private List<Notice.Fix> otherReadings;
    private long comments;
    private long totals;

    Misfits(Layout layout, BodyReader.@Nullable Origin origin, TableWriter table, BodyReader.RowSink sink) {
        this.sink = sink;
        this.layout = layout;
        this.origin = origin;
        this.table = table;
        width = layout.columns().size();
        otherReadings = layout.listReadings();
    }

    /** These ways to read the file explain the misfits from here on. */
    void offer(List<Notice.Fix> readings) {
        otherReadings = layout.listReadings().isEmpty() ? readings : otherReadings;
    }

    void countComment() {
        comments++;
    }

    void add(RawRow row) {
        String text = origin == null ? row.text() : String.join(origin.separator(), row.fields());
        if (isStrayComment(row)) {
            comments++;
        } else if (isTotal(row)) {
            totals++;
        } else if (isUnevenlySpaced(row, text)) {
            sink.add(row.line(), words(text));
        } else {
            List<Notice.Fix> fixes = new ArrayList<>(otherReadings);
            if (!fixes.isEmpty()) {
                fixes.add(RowOption.SKIP_BAD_ROWS);
            } else if (row.size() < width) {
                fixes.add(ReadingOption.SHORT_ROWS.fix("Fill short rows with blanks", "pad"));
            }
            table.addMalformed(
                    row.line(),
                    text,
                    "has " + Limits.count(row.size(), "field") + ", not " + width + cause(),
                    fixes.toArray(Notice.Fix[]::new));
        }
    }

    private String cause() {
        if (otherReadings.isEmpty()) {
            return "";
        }
        return layout.listReadings().isEmpty()
                ? ", below what looks like the header of another table"
                : ", and the lines look like lists of items";
    }

    private boolean isStrayComment(RawRow row) {
        return origin != null
                && origin.strayComments()
                && (row.size() == 1 || origin.separator().equals(" "))
                && (row.field(0).startsWith("#") || row.field(0).startsWith("%"));
    }

    /** Such as {@code ,,1700,Grand total}: numbers, and one label. */
    private static boolean isTotal(RawRow row) {
        if (row.fields().stream().noneMatch(field -> TotalLabels.isTotal(field.strip()))) {
            return false;
        }
        return row.filled() > 1
                && row.fields().stream()
                                .filter(field -> FieldKind.of(field.strip()) == FieldKind.TEXT)
                                .count()
                        == 1;
    }

    /** Between tabs, a space may be part of a value, so only numbers are split again. */
    private boolean isUnevenlySpaced(RawRow row, String text) {
        return origin != null
                && origin.separator().isBlank()
                && words(text).size() == width
                && (origin.separator().equals(" ")
                        ? row.fields().stream().noneMatch(field -> field.contains(" "))
                        : layout.header().isEmpty() && words(text).stream().allMatch(NumberText::isNumber));
    }

    private static List<String> words(String text) {
        return List.of(SPACES.split(text.strip()));
    }

    void describe() {
        if (comments > 0) {
            table.addDecision("Skipped " + Limits.count(comments, "comment line") + " among the rows.");
        }
        if (totals > 0) {
            table.addDecision("Skipped " + Limits.count(totals, "row") + " of totals that did not fit the columns.");
        }
    }
}
