package diamonddicing.table.internal.read.graph;

import diamonddicing.table.Notice;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for an entry of a Matrix Market file that lies outside the size that the file gives. */
final class MatrixBounds {
    private MatrixBounds() {}

    static Optional<Notice> check(StoredTable table, MatrixHeader header, Progress progress) {
        List<Block> blocks = table.blocks();
        int[] firstOutside = new int[blocks.size()];
        new Workers<>(Object::new).run(0, blocks.size(), (unused, at) -> {
            progress.advance("Checking the matrix", (double) at / blocks.size());
            firstOutside[at] = Math.min(
                    firstOutside(blocks.get(at), 0, header.rows()), firstOutside(blocks.get(at), 1, header.width()));
        });
        return IntStream.range(0, blocks.size())
                .filter(at -> firstOutside[at] < blocks.get(at).rows())
                .mapToObj(at -> warning(blocks.get(at), firstOutside[at], header))
                .findFirst();
    }

    /** The number of rows, if there is none. */
    private static int firstOutside(Block block, int column, long size) {
        String[] places = block.strings(column);
        int row = 0;
        while (row < places.length && isWithin(places[row], size)) {
            row++;
        }
        return row;
    }

    private static boolean isWithin(String place, long size) {
        try {
            long number = Long.parseLong(place);
            return number >= 1 && number <= size;
        } catch (NumberFormatException noPlace) {
            return false;
        }
    }

    private static Notice warning(Block block, int row, MatrixHeader header) {
        return new Notice("On line " + block.line(row) + ", the entry at "
                + FieldText.shorten(block.string(row, 0) + ", " + block.string(row, 1))
                + " lies outside the matrix, which is "
                + Limits.number(header.rows()) + " × " + Limits.number(header.width())
                + " and counts from 1. Such entries were read as they stand.");
    }
}
