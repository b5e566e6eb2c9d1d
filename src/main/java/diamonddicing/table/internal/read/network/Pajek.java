package diamonddicing.table.internal.read.network;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.store.Links;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Pajek's .net and .paj files: a list of vertices, then arcs and edges in pairs, in lists or as a matrix. */
final class Pajek {
    static final Pattern START =
            Pattern.compile("(?i)(\\s*+[%#][^\r\n]*+){0,200}\\s*+\\*(vertices\\s+\\d|network\\b[^*]*+\\*vertices\\s)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d+)?");
    private static final Pattern ZERO = Pattern.compile("[-+]?[0.]+");

    private final WordLines lines;
    private final Graph graph;

    /** Some programs give a link's ends by name. */
    private final Map<String, String> ids = new HashMap<>();

    private String section = "";
    private String relation = "";
    private long vertices = -1;

    /** In a network of two modes, the number of vertices in the first. Otherwise 0. */
    private long firstMode;

    private long entriesOfMatrix;

    Pajek(WordLines lines, Graph graph) {
        this.lines = lines;
        this.graph = graph;
    }

    void read() throws IOException {
        graph.otherwise("weight", "1");
        for (List<String> words; graph.wantsMore() && (words = lines.next()) != null; ) {
            if (words.isEmpty() || lines.text().startsWith("%") || lines.text().startsWith("#")) {
                continue;
            }
            if (!lines.text().startsWith("*")) {
                take(words);
            } else if (!startSection(words)) {
                graph.warn(Networks.ONLY_THE_FIRST);
                return;
            }
        }
    }

    /** False at a second network. */
    private boolean startSection(List<String> words) {
        String name = words.get(0).toLowerCase(Locale.ROOT);
        if (vertices >= 0 && name.equals("*network")) {
            return false;
        }
        // A partition or a vector has a list of vertices too, which names none.
        section = name.equals("*vertices") && vertices >= 0 ? "" : name;
        relation = words.size() > 1 && words.get(1).startsWith(":")
                ? words.get(words.size() - 1).replaceFirst("^:", "")
                : "";
        entriesOfMatrix = 0;
        if (section.equals("*vertices")) {
            vertices = Math.max(0, words.size() > 1 ? WordLines.whole(words.get(1)) : 0);
            firstMode = Math.max(0, words.size() > 2 ? WordLines.whole(words.get(2)) : 0);
            firstMode = firstMode < vertices ? firstMode : 0;
            if (firstMode > 0) {
                graph.allAre(Links.Kind.TWO_KINDS);
            }
        }
        return true;
    }

    private void take(List<String> words) {
        switch (section) {
            case "*vertices" -> vertex(words);
            case "*arcs", "*edges" -> pair(words);
            case "*arcslist", "*edgeslist" ->
                words.stream().skip(1).forEach(other -> link(words.get(0), other.replaceFirst("^-", ""), "", relation));
            case "*matrix" -> words.forEach(this::entry);
            case "", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy", "*description" -> {}
            default ->
                graph.malformed(
                        lines.line(), lines.text(), "is under " + FieldText.shorten(section) + ", which is not known");
        }
    }

    private void vertex(List<String> words) {
        long number = WordLines.whole(words.get(0));
        if (number < 0) {
            graph.malformed(lines.line(), lines.text(), "is not a vertex, which starts with its number");
        } else if (words.size() > 1) {
            graph.node(String.valueOf(number), words.get(1));
            if (ids.size() < Runtime.getRuntime().maxMemory() / 1000) {
                ids.merge(words.get(1), String.valueOf(number), (one, other) -> "");
            }
        }
    }

    /** A line may start with the number of its relation, as in {@code 2: 4 7 1.5}. */
    private void pair(List<String> words) {
        int first = words.get(0).endsWith(":") ? 1 : 0;
        if (words.size() < first + 2) {
            graph.malformed(lines.line(), lines.text(), "is not a link between two vertices");
            return;
        }
        String weight = words.size() > first + 2 ? words.get(first + 2) : "";
        link(
                words.get(first),
                words.get(first + 1),
                // A letter starts the words on how to draw the link.
                weight.isEmpty() || Character.isLetter(weight.charAt(0)) ? "" : weight,
                first == 0 ? relation : words.get(0).replace(":", ""));
    }

    private void entry(String number) {
        long width = Math.max(1, vertices - firstMode);
        long row = entriesOfMatrix / width + 1;
        long column = firstMode + entriesOfMatrix++ % width + 1;
        if (!NUMBER.matcher(number).matches() || row > (firstMode > 0 ? firstMode : vertices)) {
            graph.malformed(lines.line(), number, "has what is no entry of the matrix");
        } else if (!ZERO.matcher(number).matches()) {
            link(String.valueOf(row), String.valueOf(column), number, relation);
        }
    }

    private void link(String one, String other, String weight, String kind) {
        long from = numberOf(one);
        long to = numberOf(other);
        if (Math.min(from, to) < 0 || Math.max(from, to) > vertices) {
            graph.malformed(
                    lines.line(), lines.text(), "links what is none of the " + Limits.number(vertices) + " vertices");
            return;
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        if (!weight.isEmpty()) {
            attributes.put("weight", weight);
        }
        if (!kind.isEmpty()) {
            attributes.put("relation", kind);
        }
        boolean turned = firstMode > 0 && from > to;
        graph.link(new Graph.Link(
                lines.line(),
                String.valueOf(turned ? to : from),
                String.valueOf(turned ? from : to),
                !section.startsWith("*edges"),
                attributes));
    }

    private long numberOf(String end) {
        long number = WordLines.whole(end);
        return number >= 0 ? number : WordLines.whole(ids.getOrDefault(end, ""));
    }
}
