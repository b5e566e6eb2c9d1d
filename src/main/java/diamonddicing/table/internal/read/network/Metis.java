package diamonddicing.table.internal.read.network;

import diamonddicing.table.internal.Limits;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** METIS graphs: the size, then a line for each node that lists its neighbours. So each link is listed at both its ends. */
final class Metis {
    static final Pattern START = Pattern.compile(
            "(\\s*+%[^\r\n]*+){0,200}\\s*+[1-9]\\d{0,9}\\h+[1-9]\\d{0,11}(\\h+[01]{1,3}(\\h+\\d{1,3})?)?\\h*+\\R");
    private static final Pattern FILE_NAME = Pattern.compile("(?i)\\.(graph|metis)\\b");
    private static final int LINES_TO_TELL = 2000;
    private static final int WORDS_TO_TELL = 200_000;

    private final WordLines lines;
    private final long nodes;
    private final long links;
    private final int firstNeighbour;
    private final int step;
    private final int sizeWords;

    /** Reads up to the size, of a file that starts as {@link #START} says. */
    Metis(WordLines lines) throws IOException {
        this.lines = lines;
        List<String> size;
        do {
            size = next();
        } while (size != null && size.isEmpty());
        if (size == null || size.size() < 2) {
            throw new EOFException();
        }
        sizeWords = size.size();
        nodes = WordLines.whole(size.get(0));
        links = WordLines.whole(size.get(1));
        // Its three digits say whether nodes have sizes, nodes have weights, and links have weights.
        long format = size.size() > 2 ? WordLines.whole(size.get(2)) : 0;
        long weights = size.size() > 3 ? Math.max(1, WordLines.whole(size.get(3))) : 1;
        firstNeighbour = (int) (format / 100 + format / 10 % 10 * weights);
        step = 1 + (int) (format % 10);
    }

    private @Nullable List<String> next() throws IOException {
        List<String> words;
        do {
            words = lines.next();
        } while (words != null && lines.text().startsWith("%"));
        return words;
    }

    /**
     * No word marks the format, and its start could be an edge list's. So the first nodes must list one another both ways,
     * unless the file is named as METIS and its lines differ in length.
     */
    boolean isLikely(String fileName) throws IOException {
        Set<List<Long>> open = new HashSet<>();
        boolean fits = true;
        boolean even = true;
        long pairs = 0;
        long node = 0;
        List<String> words;
        for (long seen = 0;
                (words = next()) != null && node < LINES_TO_TELL && seen < WORDS_TO_TELL;
                seen += words.size()) {
            node++;
            even &= words.isEmpty() || words.size() == sizeWords;
            fits &= isWellFormed(node, words);
            for (int at = firstNeighbour; fits && at < words.size(); at += step) {
                long other = WordLines.whole(words.get(at));
                fits = other > node
                        ? open.add(List.of(node, other))
                        : other < node && open.remove(List.of(other, node));
                pairs += other < node ? 1 : 0;
            }
        }
        long last = node;
        fits &= open.stream().allMatch(link -> link.get(1) > last);
        boolean proved = words == null
                ? fits && open.isEmpty() && pairs == links
                : fits && pairs > (even ? LINES_TO_TELL / 2 : 0);
        return proved || (!even && FILE_NAME.matcher(fileName).find() && (fits || isCounted(node, words == null)));
    }

    /** Whether there is a line for each node, as far as is known. */
    private boolean isCounted(long seen, boolean ended) {
        return !ended ? seen < nodes : seen == nodes;
    }

    private boolean isWellFormed(long node, List<String> words) {
        if (node > nodes || words.size() < firstNeighbour) {
            return words.isEmpty();
        }
        for (int at = firstNeighbour; at < words.size(); at += step) {
            long other = WordLines.whole(words.get(at));
            if (other < 1 || other > nodes) {
                return false;
            }
        }
        return (words.size() - firstNeighbour) % step == 0;
    }

    /** Takes each link from the line of its lower end. */
    void read(Graph graph) throws IOException {
        long found = 0;
        long unmatched = 0;
        long node = 0;
        for (List<String> words; graph.wantsMore() && (words = next()) != null; ) {
            if (!isWellFormed(++node, words)) {
                graph.malformed(
                        lines.line(),
                        lines.text(),
                        "does not list a node's neighbours among the " + Limits.count(nodes, "node"));
                continue;
            }
            String from = String.valueOf(node);
            for (int at = firstNeighbour; at < words.size(); at += step) {
                long other = WordLines.whole(words.get(at));
                // The two listings of a link cancel out.
                unmatched += Long.signum(other - node)
                        * HashCommon.murmurHash3(Math.min(node, other) * (nodes + 1) + Math.max(node, other));
                if (other >= node) {
                    found++;
                    Map<String, String> weight = step == 1 ? Map.of() : Map.of("weight", words.get(at + 1));
                    graph.link(new Graph.Link(lines.line(), from, String.valueOf(other), false, weight));
                }
            }
        }
        if (graph.wantsMore() && found != links) {
            graph.warn("The size line promises " + Limits.count(links, "link") + ", but the file has "
                    + Limits.number(found) + "." + (node < nodes ? " It may be cut short." : ""));
        }
        if (graph.wantsMore() && unmatched != 0) {
            graph.warn("Some links are listed at only one of their ends, which METIS does not allow."
                    + " Those listed only at the end with the higher number were not read.");
        }
    }
}
