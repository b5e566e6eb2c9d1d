package diamonddicing.explore.internal.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to paste a small table whose first column is text and whose others are numbers. Text stays text in each. */
public enum TableFormat {
    TEXT("text"),
    MARKDOWN("Markdown"),
    /** It needs no package. */
    LATEX("LaTeX");

    private static final String MARKDOWN_MARKS = "\\`*_[]<>|&~$#!";
    private static final String LATEX_MARKS = "&%$#_{}";

    /** A bracket or a star at the start of a line would be read as an option of the line break before it. */
    private static final Map<Integer, String> LATEX_COMMANDS = Map.of(
            (int) '\\', "\\textbackslash{}",
            (int) '~', "\\textasciitilde{}",
            (int) '^', "\\textasciicircum{}",
            (int) '<', "\\textless{}",
            (int) '>', "\\textgreater{}",
            (int) '|', "\\textbar{}",
            (int) '[', "{[}",
            (int) ']', "{]}",
            (int) '*', "{*}");

    private final String title;

    TableFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** No field may hold a line break. Each line ends in a line feed. */
    public String write(List<String> header, List<List<String>> rows) {
        List<List<String>> padded = padded(Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(this::escaped).toList())
                .toList());
        List<String> lines = new ArrayList<>(padded.stream().map(this::line).toList());
        if (this == MARKDOWN) {
            List<String> first = padded.get(0);
            lines.add(
                    1,
                    IntStream.range(0, first.size())
                            .mapToObj(c -> "-".repeat(Math.max(2, width(first.get(c)) + 1)) + (c == 0 ? "-" : ":"))
                            .collect(Collectors.joining("|", "|", "|")));
        } else if (this == LATEX) {
            lines.add(1, "\\hline");
            lines.addAll(0, List.of("\\begin{tabular}{l" + "r".repeat(header.size() - 1) + "}", "\\hline"));
            lines.addAll(List.of("\\hline", "\\end{tabular}"));
        }
        return String.join("\n", lines) + "\n";
    }

    private String line(List<String> fields) {
        return switch (this) {
            case TEXT -> String.join("  ", fields).stripTrailing();
            case MARKDOWN -> "| " + String.join(" | ", fields) + " |";
            case LATEX -> String.join(" & ", fields) + " \\\\";
        };
    }

    /** Plain text as this format spells it. */
    public String escaped(String text) {
        return text.codePoints().mapToObj(this::escaped).collect(Collectors.joining());
    }

    private String escaped(int point) {
        String plain = Character.toString(point);
        return switch (this) {
            case TEXT -> plain;
            case MARKDOWN -> MARKDOWN_MARKS.contains(plain) ? "\\" + plain : plain;
            case LATEX -> LATEX_MARKS.contains(plain) ? "\\" + plain : LATEX_COMMANDS.getOrDefault(point, plain);
        };
    }

    private static List<List<String>> padded(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c -> rows.stream().mapToInt(row -> width(row.get(c))).max().orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(c -> {
                            String gap = " ".repeat(widths[c] - width(row.get(c)));
                            return c == 0 ? row.get(c) + gap : gap + row.get(c);
                        })
                        .toList())
                .toList();
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
