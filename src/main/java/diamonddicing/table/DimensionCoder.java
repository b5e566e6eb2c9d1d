package diamonddicing.table;

import diamonddicing.cube.Dimension;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Turns one column's texts into a dimension's values and codes. Once made, threads may share it. */
final class DimensionCoder {
    /** Codes below zero stand for the reason to leave a row out. */
    static final int BLANK = ~LoadReport.Reason.BLANK_DIMENSION.ordinal();

    /** What one value takes while the cube is built, in its dictionaries, as a string, and in the totals. */
    private static final int HEAP_BYTES_PER_VALUE = 300;

    private final int column;
    private final ByteDictionary texts = new ByteDictionary();
    private final Dimension dimension;
    private final int[] codeOfText;

    DimensionCoder(Table table, int column, RowRules rules, Progress progress) {
        this.column = column;
        String name = table.columns().get(column);
        long limit = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_VALUE;
        for (Block block : table.blocks()) {
            progress.advance("Listing the values", Progress.UNKNOWN);
            intern(block, new int[block.columns().get(column).entryCount()]);
            if (texts.size() > limit) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "“%s” has more than %,d distinct values, too many for a dimension in this much memory.",
                        name,
                        limit));
            }
        }
        String[] values = new String[texts.size()];
        Arrays.setAll(values, text -> clean(texts.string(text)));
        codeOfText = new int[values.length];
        int[] order = IntStream.range(0, values.length).toArray();
        IntArrays.mergeSort(order, (a, b) -> values[a].compareTo(values[b]));
        List<String> distinct = new ArrayList<>();
        for (int text : order) {
            if (values[text].isEmpty() && rules.blanks() == RowRules.Blanks.SKIP) {
                codeOfText[text] = BLANK;
                continue;
            }
            if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).equals(values[text])) {
                distinct.add(values[text]);
            }
            codeOfText[text] = distinct.size() - 1;
        }
        dimension = new Dimension(name, distinct);
    }

    /** Trims spaces of all kinds, invisible ones too, and composes accents. */
    static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        for (int at = start; at < end; at++) {
            if (text.charAt(at) > Byte.MAX_VALUE) {
                return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
            }
        }
        return trimmed;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    int column() {
        return column;
    }

    Dimension dimension() {
        return dimension;
    }

    /** Fills in the code of each of a block's entries, and tells whether any of them leaves its rows out. */
    boolean code(Block block, int[] codeOfEntry) {
        int entries = intern(block, codeOfEntry);
        int signs = 0;
        for (int entry = 0; entry < entries; entry++) {
            codeOfEntry[entry] = codeOfText[codeOfEntry[entry]];
            signs |= codeOfEntry[entry];
        }
        return signs < 0;
    }

    private int intern(Block block, int[] textOfEntry) {
        ColumnChunk.Entries entries = block.columns().get(column).entries();
        for (int entry = 0; entry < entries.count(); entry++) {
            textOfEntry[entry] = texts.intern(entries.bytes(), entries.start(entry), entries.length(entry));
        }
        return entries.count();
    }
}
