package diamonddicing.explore.internal.profile;

import diamonddicing.cube.Scale;
import diamonddicing.explore.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows in a diamond against those that it dropped.
 *
 * @param scale of the groups' totals
 * @param columns the one that was asked for, or else all that tell something, those that differ most first
 */
public record Profile(BeforeAfter table, Scale scale, List<ColumnProfile> columns, List<Omitted> omitted) {
    private static final int NAMED = 6;

    /** Why a column is not ranked. */
    public enum Why {
        TOO_MANY_VALUES("too many different values"),
        NAMES_A_DIMENSION("another name for a dimension"),
        ONE_VALUE("one value only"),
        UNCLEAR_DATES("dates that could have the day or the month first");

        private final String words;

        Why(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** A column that is not ranked. */
    public record Omitted(String column, Why why) {}

    /** The largest difference, or why there is none to tell. */
    public String sentence() {
        if (table.rows().keptRows() == 0) {
            return "No row is kept, so there is nothing to compare with the dropped rows.";
        } else if (table.rows().keptRows() == table.rows().rows()) {
            return "Every row is kept. Raise the carats to see how the dropped rows differ.";
        } else if (columns.isEmpty()) {
            return "No other column can tell kept rows from dropped rows. A lookup can add some.";
        }
        ColumnProfile first = columns.get(0);
        return first.contrast().beyondChance() > 0
                ? first.sentence()
                : "Kept and dropped rows differ by no more than chance in "
                        + (columns.size() == 1 ? Words.value(first.level().words()) : "every column") + ".";
    }

    /** "Not ranked: InvoiceNo and Description (too many different values)." */
    public Optional<String> omissions() {
        return Optional.of(Stream.of(Why.values())
                        .flatMap(why -> omissions(why).stream())
                        .collect(Collectors.joining("; ")))
                .filter(text -> !text.isEmpty())
                .map(text -> "Not ranked: " + text + ".");
    }

    private Optional<String> omissions(Why why) {
        List<String> names = omitted.stream()
                .filter(column -> column.why() == why)
                .map(column -> Words.value(column.column()))
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.list(names.subList(0, Math.min(NAMED, names.size())), names.size()) + " ("
                        + why.words() + ")");
    }
}
