package diamonddicing.table.internal.advice;

import diamonddicing.table.Notice;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Split;
import diamonddicing.table.internal.values.FieldKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fields that list several values, such as keywords or genres. */
public final class ListFields {
    private static final int SAMPLE_VALUES = 2000;

    /** The surest first. Commas also stand in names, addresses and titles. */
    private static final List<String> SEPARATORS = List.of("|", ";", "\n", ",");

    private static final int FEWEST_LISTS = 3;
    private static final double LISTS_SHARE = 0.2;
    private static final double MOVING_SHARE = 0.05;
    private static final double MOVING_SHARE_WITH_COMMAS = 0.3;

    private ListFields() {}

    /** Tells whether it warned. */
    public static boolean warn(String column, List<String> values, Findings findings) {
        List<String> sample = Samples.of(values, SAMPLE_VALUES);
        // RecBole marks its lists in their names, and parts them by spaces.
        Optional<String> found = column.endsWith("_seq") && column.contains(":")
                ? Optional.of(" ")
                        .filter(space -> holding(sample, space).findAny().isPresent())
                : separator(sample);
        found.ifPresent(separator -> findings.warn(
                "“" + column + "” has fields such as “"
                        + FieldText.shorten(holding(sample, separator)
                                .min(Comparator.comparingInt(String::length))
                                .orElseThrow())
                        + "”, and each counts as one value. Do they list several?",
                new Notice.Fix(
                        "Count each value that they list",
                        List.of(new Split(column, separator.replace("\n", "\\n")).option()))));
        return found.isPresent();
    }

    /** What parts the values in these distinct fields, if they are lists. */
    public static Optional<String> separator(List<String> fields) {
        return SEPARATORS.stream()
                .filter(mark -> holding(fields, mark).count() >= Math.max(FEWEST_LISTS, LISTS_SHARE * fields.size()))
                .map(mark -> withAnySpace(fields, mark))
                .filter(separator -> areLists(fields, separator))
                .findFirst();
    }

    private static Stream<String> holding(List<String> fields, String separator) {
        return fields.stream().filter(field -> field.contains(separator));
    }

    /** Where lists have a space after the mark, a bare one is part of a value, as in a DOI. */
    private static String withAnySpace(List<String> fields, String mark) {
        Pattern bare = Pattern.compile(Pattern.quote(mark) + "\\S");
        return 2 * holding(fields, mark + " ").count() > holding(fields, mark).count()
                        && fields.stream().anyMatch(field -> bare.matcher(field).find())
                ? mark + " "
                : mark;
    }

    /** A value of a list turns up at different places in it. The parts of a name, an address or a lineage keep theirs. */
    private static boolean areLists(List<String> fields, String separator) {
        Map<String, List<Integer>> places = new HashMap<>();
        Set<Integer> lengths = new HashSet<>();
        for (String field : fields) {
            String[] parts = field.split(Pattern.quote(separator), 0);
            lengths.add(parts.length);
            IntStream.range(0, parts.length)
                    .forEach(at -> places.computeIfAbsent(parts[at].strip(), unused -> new ArrayList<>())
                            .add(at));
        }
        places.remove("");
        long all = places.values().stream().mapToLong(List::size).sum();
        long moving = places.values().stream()
                .filter(seen -> Set.copyOf(seen).size() > 1)
                .mapToLong(List::size)
                .sum();
        if (!separator.startsWith(",")) {
            return moving > MOVING_SHARE * all;
        }
        List<String> withCommas =
                holding(fields, separator).limit(SAMPLE_VALUES / 10).toList();
        return moving > MOVING_SHARE_WITH_COMMAS * all
                && lengths.stream().filter(length -> length > 1).count() > 1
                && !FieldKind.ofMost(withCommas).isTyped()
                && withCommas.stream().noneMatch(field -> field.startsWith("[") || field.startsWith("{"));
    }
}
