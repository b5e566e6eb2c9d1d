package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Dimension;
import diamonddicing.cube.internal.PackedTexts;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.store.DistinctTexts;
import diamonddicing.table.internal.store.Respelling;
import diamonddicing.table.internal.values.DateColumn;
import diamonddicing.table.internal.values.Lookalikes;
import diamonddicing.table.internal.values.TextScan;
import diamonddicing.work.Progress;
import diamonddicing.work.Spill;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Turns one column's texts into a dimension's values and codes. Once made, threads may share it. */
public final class DimensionCoder {
    /** A code below zero stands for the reason to leave a row out. */
    private static final int BLANK = ~LoadReport.Reason.BLANK_DIMENSION.ordinal();

    /** What one value takes where a rule needs them all as strings. */
    private static final int HEAP_BYTES_PER_STRING = 300;

    /** So many values are enough to show that most columns are not of dates. */
    private static final int TRIED_AS_DATES = 64;

    private final List<ColumnChunk> chunks;
    private final DistinctTexts distinct;
    private final boolean skipsBlanks;
    private final Findings findings = new Findings();
    private final Dimension dimension;
    private boolean anyBlank;

    /** {@code spill} must stay open while the coder is in use. */
    public DimensionCoder(String name, List<ColumnChunk> chunks, RowRules rules, Spill spill, Progress progress) {
        this.chunks = chunks;
        skipsBlanks = rules.blanks() == RowRules.Blanks.SKIP;
        distinct = new DistinctTexts(name, chunks, spill, progress);
        PackedTexts texts = distinct.texts();
        Respelling respelling = new Respelling(texts);
        if (rules.ignoreCase() || rules.mergeLookalikes() || DateColumn.mayUnify(cleaned(firstSeen(TRIED_AS_DATES)))) {
            applyRules(name, rules, respelling);
        } else {
            boolean startsBlank = !texts.isEmpty() && texts.get(0).isEmpty();
            IntStream.concat(IntStream.range(0, startsBlank ? 1 : 0), TextScan.mayNeedCleaning(texts))
                    .distinct()
                    .forEach(text -> respell(text, FieldText.clean(texts.get(text)), respelling));
        }
        if (respelling.changesNothing()) {
            dimension = new Dimension(name, texts);
        } else {
            dimension = new Dimension(name, respelling.apply());
            distinct.renumber(respelling.codeOfText());
        }
    }

    /** These rules weigh all the values together, in the order in which the rows bring them. */
    private void applyRules(String name, RowRules rules, Respelling respelling) {
        long most = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_STRING;
        if (distinct.texts().size() > most) {
            throw DistinctTexts.tooMany(name, most);
        }
        int[] order = firstSeen(Integer.MAX_VALUE);
        String[] values = cleaned(order);
        DateColumn.unify(name, values, rules, findings);
        Lookalikes.merge(values, rules);
        for (int at = 0; at < order.length; at++) {
            respell(order[at], values[at], respelling);
        }
    }

    private void respell(int text, String value, Respelling respelling) {
        if (value.isEmpty() && skipsBlanks) {
            respelling.drop(text, BLANK);
            anyBlank = true;
        } else if (!value.equals(distinct.texts().get(text))) {
            respelling.change(text, value);
        }
    }

    /** The places of the first texts that the rows have. */
    private int[] firstSeen(int most) {
        int wanted = Math.min(most, distinct.texts().size());
        IntArrayList order = new IntArrayList();
        BitSet seen = new BitSet();
        int[] places = {};
        for (int c = 0; c < chunks.size() && order.size() < wanted; c++) {
            int entries = chunks.get(c).entryCount();
            places = IntArrays.grow(places, entries, 0);
            distinct.findPlaces(chunks.get(c), places);
            for (int entry = 0; entry < entries && order.size() < wanted; entry++) {
                if (!seen.get(places[entry])) {
                    seen.set(places[entry]);
                    order.add(places[entry]);
                }
            }
        }
        return order.toIntArray();
    }

    private String[] cleaned(int[] places) {
        String[] values = new String[places.length];
        Arrays.setAll(values, at -> FieldText.clean(distinct.texts().get(places[at])));
        return values;
    }

    public Dimension dimension() {
        return dimension;
    }

    Findings findings() {
        return findings;
    }

    /** Fills in the code of each of a chunk's entries, and tells whether any of them leaves its rows out. */
    public boolean code(ColumnChunk chunk, int[] codeOfEntry) {
        distinct.findPlaces(chunk, codeOfEntry);
        int signs = 0;
        for (int entry = 0, count = anyBlank ? chunk.entryCount() : 0; entry < count; entry++) {
            signs |= codeOfEntry[entry];
        }
        return signs < 0;
    }
}
