package diamonddicing.table.internal.read.graph;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.layout.HeaderNames;
import diamonddicing.table.internal.read.text.LineFeed;
import diamonddicing.table.internal.store.Links;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads blocks as in the Netflix Prize's files, where a line such as {@code 12:} gives an id to the lines below it. */
public final class IdBlocks {
    private static final Pattern HEADING = Pattern.compile("\\d+:");
    private static final Pattern ROW = Pattern.compile("\\d[^:,]*+(,.*)?");
    private static final Pattern RATING = Pattern.compile("\\d+,[1-5],\\d{4}-\\d\\d-\\d\\d");

    private IdBlocks() {}

    /** An adjacency list may start with such a line too, but has its neighbours after the colon. */
    public static boolean recognises(String start) {
        List<String> lines = wholeLines(start);
        return !lines.isEmpty()
                && isHeading(lines.get(0))
                && firstRow(lines).isPresent()
                && lines.stream()
                                        .filter(line -> !isHeading(line)
                                                && !ROW.matcher(line).matches())
                                        .count()
                                * 10
                        < lines.size();
    }

    private static List<String> wholeLines(String start) {
        return start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(100)
                .toList();
    }

    private static boolean isHeading(String line) {
        return line.endsWith(":") && HEADING.matcher(line).matches();
    }

    private static Optional<String> firstRow(List<String> lines) {
        return lines.stream().filter(line -> !isHeading(line)).findFirst().filter(ROW.asMatchPredicate());
    }

    public static StoredTable read(
            TextFile file, Encoding encoding, String start, long lines, Findings findings, Progress progress)
            throws IOException {
        String first = firstRow(wholeLines(start)).orElseThrow();
        int width = first.split(",", -1).length;
        List<String> columns = RATING.matcher(first).matches()
                ? List.of("item", "user", "rating", "date")
                : HeaderNames.distinct(IntStream.rangeClosed(0, width)
                        .mapToObj(at -> at == 0 ? "id" : "")
                        .toList());
        findings.settle(ReadingOption.ENCODING, encoding.charset().name());
        findings.decide("Read as blocks: a line such as “"
                + FieldText.shorten(wholeLines(start).get(0)) + "” gives the “" + columns.get(0)
                + "” of the lines below it.");
        try (TableWriter table = new TableWriter(columns);
                LineFeed feed = new LineFeed(encoding.open(file, progress), 1)) {
            table.addAll(findings);
            String id = "";
            String next;
            for (long line = 1; line <= lines && (next = feed.takeLine()) != null; line++) {
                String text = next.strip();
                encoding.refuseDamage(line, text);
                if (isHeading(text)) {
                    id = text.substring(0, text.length() - 1);
                } else if (!text.isEmpty()) {
                    List<String> fields = Arrays.asList((id + "," + text).split(",", -1));
                    if (fields.size() == columns.size()) {
                        table.addRow(line, fields);
                    } else {
                        table.addMalformed(
                                line, text, "has " + Limits.count(fields.size() - 1, "field") + ", not " + width);
                    }
                }
            }
            StoredTable built = table.build();
            return width > 1 ? built.withLinks(new Links(Links.Kind.TWO_KINDS, "The layout in blocks")) : built;
        }
    }
}
