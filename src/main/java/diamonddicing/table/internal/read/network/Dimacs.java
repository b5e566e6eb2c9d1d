package diamonddicing.table.internal.read.network;

import diamonddicing.table.internal.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of the DIMACS and PACE challenges: a line {@code p} with the size, then edges {@code e} or arcs {@code a}. */
final class Dimacs {
    private static final Pattern PROBLEM =
            Pattern.compile("p\\s+(?!cnf|wcnf|hs\\b)[a-z]+\\s+\\d{1,18}\\s+\\d{1,18}(\\s+\\d+)?");
    private static final int MOST_COMMENTS = 10_000;

    /** The names of the numbers that follow a link's ends, where they are not one weight. */
    private static final Map<String, List<String>> NUMBERS =
            Map.of("max", List.of("capacity"), "min", List.of("low", "capacity", "cost"));

    private Dimacs() {}

    /** The words of the line {@code p}, if only comments stand above it. */
    static Optional<List<String>> problem(WordLines lines) throws IOException {
        List<String> words;
        do {
            words = lines.next();
        } while (words != null && isComment(words) && lines.line() < MOST_COMMENTS);
        return Optional.ofNullable(words)
                .filter(unused -> PROBLEM.matcher(lines.text()).matches());
    }

    private static boolean isComment(List<String> words) {
        return words.isEmpty() || words.get(0).startsWith("c");
    }

    static void read(WordLines lines, Graph graph) throws IOException {
        List<String> problem = problem(lines).orElseThrow(EOFException::new);
        long nodes = WordLines.whole(problem.get(2));
        long promised = WordLines.whole(problem.get(3));
        List<String> numbers = NUMBERS.getOrDefault(problem.get(1), List.of("weight"));
        long found = 0;
        for (List<String> words; graph.wantsMore() && (words = lines.next()) != null; ) {
            // The other letters describe nodes, or how the graph was made.
            if (isComment(words) || (words.get(0).length() == 1 && "nvdxf".contains(words.get(0)))) {
                continue;
            }
            found++;
            boolean arc = words.get(0).equals("a");
            List<String> rest = words.subList(arc || words.get(0).equals("e") ? 1 : 0, words.size());
            long from = rest.size() < 2 ? -1 : WordLines.whole(rest.get(0));
            long to = rest.size() < 2 ? -1 : WordLines.whole(rest.get(1));
            if (Math.min(from, to) < 0 || Math.max(from, to) > nodes) {
                graph.malformed(
                        lines.line(), lines.text(), "is not a link between two of the " + Limits.count(nodes, "node"));
                continue;
            }
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int at = 2; at < rest.size(); at++) {
                attributes.put(at - 2 < numbers.size() ? numbers.get(at - 2) : "column " + (at + 1), rest.get(at));
            }
            graph.link(new Graph.Link(lines.line(), String.valueOf(from), String.valueOf(to), arc, attributes));
        }
        // Published files count an edge once or twice, whether they list it once or twice.
        if (graph.wantsMore() && found != promised && 2 * found != promised && found != 2 * promised) {
            graph.warn("The line “p” promises " + Limits.count(promised, "link") + ", but the file has "
                    + Limits.number(found) + "." + (found < promised ? " It may be cut short." : ""));
        }
    }
}
