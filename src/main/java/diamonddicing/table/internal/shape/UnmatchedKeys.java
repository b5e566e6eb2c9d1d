package diamonddicing.table.internal.shape;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Counts the rows whose key a lookup lacks. */
final class UnmatchedKeys {
    private UnmatchedKeys() {}

    private record Missed(long rows, String first) {}

    static void describe(Columns.Attached lookup, StoredTable table, Findings findings, Progress progress) {
        Missed[] byBlock = new Missed[table.blocks().size()];
        new Workers<>(Object::new).run(0, byBlock.length, (unused, b) -> {
            progress.advance("Looking up " + lookup.key().name(), (double) b / byBlock.length);
            byBlock[b] = missed(lookup, table.blocks().get(b), table.reading().repeatsColumn());
        });
        String name = lookup.table().name();
        findings.decide("“" + lookup.key().name() + "” is looked up in " + name + ", by its column “"
                + lookup.table().keyName() + "”.");
        findings.warnings().addAll(lookup.table().warnings());
        long rows = Arrays.stream(byBlock).mapToLong(Missed::rows).sum();
        Arrays.stream(byBlock)
                .filter(missed -> missed.rows() > 0)
                .findFirst()
                .ifPresent(missed -> findings.warn(name + " has no match for the “"
                        + lookup.key().name() + "” of " + Limits.count(rows, "row") + ", such as “"
                        + FieldText.shorten(missed.first()) + "”. Its columns are blank there."));
    }

    private static Missed missed(Columns.Attached lookup, Block block, int repeatsColumn) {
        ColumnChunk chunk = block.columns().get(lookup.key().source());
        ColumnChunk.Entries entries = chunk.entries();
        BitSet lacking = new BitSet();
        for (int entry = 0; entry < entries.count(); entry++) {
            String key = lookup.key().text(entries, entry);
            lacking.set(entry, !key.isEmpty() && !lookup.table().has(key));
        }
        if (lacking.isEmpty()) {
            return new Missed(0, "");
        }
        char[] codes = chunk.readCodes(block.rows());
        long[] repeats = ShapedBlock.repeats(block, repeatsColumn);
        long rows = IntStream.range(0, codes.length)
                .filter(row -> lacking.get(codes[row]))
                .mapToLong(row -> repeats.length == 0 ? 1 : repeats[row])
                .sum();
        return new Missed(rows, lookup.key().text(entries, lacking.nextSetBit(0)));
    }
}
