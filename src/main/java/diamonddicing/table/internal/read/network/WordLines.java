package diamonddicing.table.internal.read.network;

import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.text.LineFeed;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text file's lines, each split into words at spaces and tabs. A word in double quotes may hold spaces. */
final class WordLines implements AutoCloseable {
    private static final int LONGEST_NUMBER = 18;

    private final LineFeed feed;
    private final Encoding encoding;
    private String text = "";
    private long line;

    WordLines(TextFile file, Encoding encoding, Progress progress) throws IOException {
        this.encoding = encoding;
        feed = new LineFeed(encoding.open(file, progress), 1);
    }

    /** The words of the next line, or null at the end. */
    @Nullable
    List<String> next() throws IOException {
        String next = feed.takeLine();
        if (next == null) {
            return null;
        }
        line++;
        text = next.strip();
        encoding.refuseDamage(line, text);
        List<String> words = new ArrayList<>();
        for (int at = 0, end; at < text.length(); at = end + 1) {
            boolean quoted = text.charAt(at) == '"';
            int start = quoted ? at + 1 : at;
            end = start;
            while (end < text.length() && !(quoted ? closesQuote(end) : text.charAt(end) <= ' ')) {
                end++;
            }
            if (quoted || end > start) {
                words.add(text.substring(start, end));
            }
        }
        return words;
    }

    private boolean closesQuote(int at) {
        return text.charAt(at) == '"' && (at + 1 == text.length() || text.charAt(at + 1) <= ' ');
    }

    String text() {
        return text;
    }

    long line() {
        return line;
    }

    /** The whole number that a word spells, or -1. */
    static long whole(String word) {
        if (word.isEmpty() || word.length() > LONGEST_NUMBER) {
            return -1;
        }
        long number = 0;
        for (int at = 0; at < word.length(); at++) {
            char digit = word.charAt(at);
            if (digit < '0' || digit > '9') {
                return -1;
            }
            number = 10 * number + digit - '0';
        }
        return number;
    }

    @Override
    public void close() throws IOException {
        feed.close();
    }
}
