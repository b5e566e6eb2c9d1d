package diamonddicing.table.internal.read.network;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.store.Links;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GML: keys and values, where a value may be a list of more in square brackets. */
final class Gml {
    static final Pattern START = Pattern.compile(
            "(\\s*+(#[^\r\n]*+|(?!graph\\b)\\w++\\s++(\"[^\"]*+\"|[-\\d.]++))){0,50}\\s*+graph\\s*+\\[\\s*+[#\\w\\]]");
    private static final int DEEPEST = 100;
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(amp|quot|lt|gt|apos));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private final String file;
    private final Reader text;
    private final Encoding encoding;
    private final Graph graph;
    private long line = 1;
    private int ahead = ' ';
    private boolean quoted;

    Gml(String file, Reader text, Encoding encoding, Graph graph) {
        this.file = file;
        this.text = new BufferedReader(text);
        this.encoding = encoding;
        this.graph = graph;
    }

    void read() throws IOException {
        boolean seen = false;
        for (String key; graph.wantsMore() && (key = token()) != null; ) {
            if (!isBracket(needed(), "[")) {
                continue;
            }
            if (!key.equals("graph")) {
                list(null, 1);
            } else if (seen) {
                graph.warn(Networks.ONLY_THE_FIRST);
                return;
            } else {
                seen = true;
                readGraph();
            }
        }
    }

    private void readGraph() throws IOException {
        for (String key; graph.wantsMore() && (key = nextKey()) != null; ) {
            long start = line;
            String value = needed();
            if (!isBracket(value, "[")) {
                if (key.equals("directed") && value.equals("1")) {
                    graph.allAre(Links.Kind.DIRECTED);
                }
                continue;
            }
            Map<String, String> values = new LinkedHashMap<>();
            list(values, 2);
            if (key.equals("node")) {
                graph.node(
                        values.getOrDefault("id", ""), values.getOrDefault("label", values.getOrDefault("name", "")));
            } else if (key.equals("edge")) {
                String from = Objects.requireNonNullElse(values.remove("source"), "");
                String to = Objects.requireNonNullElse(values.remove("target"), "");
                graph.link(new Graph.Link(start, from, to, false, values));
            }
        }
    }

    /** Reads to the end of a list. The lists inside it, which say how to draw things, are passed over. */
    private void list(@Nullable Map<String, String> values, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new InputException(file + " is nested more than " + DEEPEST + " deep, the limit.");
        }
        for (String key; (key = nextKey()) != null; ) {
            String value = needed();
            if (isBracket(value, "[")) {
                list(null, depth + 1);
            } else if (isBracket(value, "]")) {
                throw new InputException(file + " is not valid GML: on line " + line + ", a key has no value.");
            } else if (values != null) {
                values.putIfAbsent(key, value);
                GraphTable.checkAttributes(file, values.keySet());
                GraphTable.checkAttributes(file, values.values());
            }
        }
    }

    /** Null at the end of the list. */
    private @Nullable String nextKey() throws IOException {
        String key = needed();
        return isBracket(key, "]") ? null : key;
    }

    /** Of the last token read. */
    private boolean isBracket(String token, String bracket) {
        return !quoted && token.equals(bracket);
    }

    private String needed() throws IOException {
        String token = token();
        if (token == null) {
            throw new InputException(file + " is cut short: it ends inside a list of GML.");
        }
        return token;
    }

    private @Nullable String token() throws IOException {
        for (boolean comment = false; ahead >= 0 && (comment || ahead <= ' ' || ahead == '#'); advance()) {
            comment = (comment || ahead == '#') && ahead != '\n' && ahead != '\r';
        }
        if (ahead < 0) {
            return null;
        }
        quoted = ahead == '"';
        int first = advance();
        if (first == '[' || first == ']') {
            return Character.toString(first);
        }
        StringBuilder token = new StringBuilder(quoted ? "" : Character.toString(first));
        while (ahead >= 0 && (quoted ? ahead != '"' : ahead > ' ' && ahead != '[' && ahead != ']')) {
            if (token.append((char) advance()).length() > Limits.FIELD_CHARS) {
                throw new InputException("Line " + line + " has a text of more than "
                        + Limits.number(Limits.FIELD_CHARS) + " characters, the limit.");
            }
        }
        encoding.refuseDamage(line, token.toString());
        if (quoted) {
            advance();
        }
        return quoted
                ? ENTITY.matcher(token).replaceAll(entity -> Matcher.quoteReplacement(character(entity)))
                : token.toString();
    }

    /** Returns the character that it passes. */
    private int advance() throws IOException {
        int passed = ahead;
        ahead = text.read();
        line += passed == '\n' || (passed == '\r' && ahead != '\n') ? 1 : 0;
        return passed;
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return ENTITIES.getOrDefault(entity.group(3), "");
        }
        int point = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(point) && Character.getType(point) != Character.SURROGATE
                ? Character.toString(point)
                : entity.group();
    }
}
