package diamonddicing.table.internal.shape;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ChunkMaker;
import diamonddicing.table.internal.store.ColumnChunk;
import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the shaped rows of a block: those that pass the filters, split, at their levels. Threads may share it. */
final class BlockShaper {
    private static final int PIECE_ROWS = 1 << 16;
    /** Lists in several columns multiply. */
    private static final int MOST_ROWS_FROM_ONE = 1_000_000;

    private final List<Field> levels;
    private final List<Column> others;
    private final List<Field> splits;
    private final Sieve sieve;
    private final ChunkMaker maker;

    /** The first {@code dimensions} of the levels are the cube's. Only their splits make more rows. */
    BlockShaper(List<Field> levels, int dimensions, List<Column> others, Sieve sieve, ChunkMaker maker) {
        this.levels = levels;
        this.others = others;
        this.sieve = sieve;
        this.maker = maker;
        Set<Column> seen = new HashSet<>();
        splits = levels.stream()
                .limit(dimensions)
                .filter(field -> field.isSplit() && seen.add(field.column()))
                .toList();
    }

    boolean multipliesRows() {
        return !splits.isEmpty();
    }

    ShapedBlock shape(Block block) {
        char[] fates = sieve.isEmpty() ? new char[0] : sieve.fates(block);
        char[] kept = Sieve.rowsKept(fates);
        boolean whole = kept.length == fates.length;
        char[] rows = whole ? null : kept;
        List<ShapedBlock.Piece> pieces = !whole && kept.length == 0
                ? List.of()
                : splits.isEmpty() ? List.of(piece(block, rows, List.of())) : split(block, rows);
        return new ShapedBlock(block, whole ? null : maker.keep(fates), pieces);
    }

    /** One split column of a block: the parts of all its entries, end to end, and the part that each new row takes. */
    private record Parts(Column column, char[] entryOfRow, int[] starts, List<String> texts, IntArrayList ofNewRow) {
        int count(int row) {
            return starts[entryOfRow[row] + 1] - starts[entryOfRow[row]];
        }
    }

    private Parts parts(Block block, Field field) {
        ColumnChunk chunk = block.columns().get(field.column().source());
        ColumnChunk.Entries entries = chunk.entries();
        int[] starts = new int[entries.count() + 1];
        List<String> texts = new ArrayList<>();
        for (int entry = 0; entry < entries.count(); entry++) {
            texts.addAll(sieve.partsKept(field, field.column().text(entries, entry)));
            starts[entry + 1] = texts.size();
        }
        return new Parts(field.column(), chunk.readCodes(block.rows()), starts, texts, new IntArrayList());
    }

    private List<ShapedBlock.Piece> split(Block block, char @Nullable [] rows) {
        List<Parts> lists = splits.stream().map(field -> parts(block, field)).toList();
        List<ShapedBlock.Piece> pieces = new ArrayList<>();
        CharArrayList origins = new CharArrayList();
        Runnable endPiece = () -> {
            pieces.add(piece(block, origins.toCharArray(), lists));
            origins.clear();
            lists.forEach(list -> list.ofNewRow().clear());
        };
        for (int at = 0; at < (rows == null ? block.rows() : rows.length); at++) {
            int row = rows == null ? at : rows[at];
            for (int combination = 0, all = combinations(lists, block, row); combination < all; combination++) {
                int rest = combination;
                for (Parts list : lists) {
                    list.ofNewRow().add(list.starts()[list.entryOfRow()[row]] + rest % list.count(row));
                    rest /= list.count(row);
                }
                origins.add((char) row);
                if (origins.size() == PIECE_ROWS) {
                    endPiece.run();
                }
            }
        }
        if (!origins.isEmpty()) {
            endPiece.run();
        }
        return pieces;
    }

    private static int combinations(List<Parts> lists, Block block, int row) {
        long all = 1;
        for (Parts list : lists) {
            all *= list.count(row);
            if (all > MOST_ROWS_FROM_ONE) {
                throw new InputException("Line " + block.line(row) + " splits into more than "
                        + Limits.number(MOST_ROWS_FROM_ONE) + " rows, the limit. Check the separators.");
            }
        }
        return (int) all;
    }

    private ShapedBlock.Piece piece(Block block, char @Nullable [] rows, List<Parts> lists) {
        List<ColumnChunk> chunks = new ArrayList<>();
        for (Field field : levels) {
            UnaryOperator<String> value = text -> Objects.requireNonNullElse(field.value(text), ShapedTable.UNREADABLE);
            UnaryOperator<String> whole = field.isSplit() ? text -> joined(field, text, value) : value;
            chunks.add(lists.stream()
                    .filter(list -> list.column().equals(field.column()))
                    .findFirst()
                    .map(list -> maker.ofTexts(
                            list.texts().size(),
                            part -> value.apply(list.texts().get(part)),
                            list.ofNewRow().toIntArray()))
                    .orElseGet(() ->
                            chunk(block, rows, field.column(), field.isAsStored() ? null : whole, field.buckets())));
        }
        others.forEach(column ->
                chunks.add(chunk(block, rows, column, column.lookUp() == null ? null : text -> text, Buckets.NONE)));
        return new ShapedBlock.Piece(
                new Block(rows == null ? block.rows() : rows.length, block.firstLine(), null, chunks),
                rows == null ? null : maker.keep(rows));
    }

    private String joined(Field field, String text, UnaryOperator<String> value) {
        List<String> values =
                sieve.partsKept(field, text).stream().map(value).distinct().toList();
        return values.contains(ShapedTable.UNREADABLE)
                ? ShapedTable.UNREADABLE
                : String.join(ShapedTable.PARTS, values);
    }

    /** With no {@code value} to work out, the source's bytes serve. */
    private ColumnChunk chunk(
            Block block,
            char @Nullable [] rows,
            Column column,
            @Nullable UnaryOperator<String> value,
            Buckets buckets) {
        ColumnChunk chunk = block.columns().get(column.source());
        if (rows == null && value == null) {
            return chunk;
        }
        char[] all = chunk.readCodes(block.rows());
        char[] codes = rows == null ? all : select(all, rows);
        if (value == null) {
            return maker.select(chunk, codes);
        }
        ColumnChunk.Entries entries = chunk.entries();
        int[] firsts = buckets.firsts(entries);
        return maker.ofTexts(
                entries.count(), entry -> value.apply(column.text(entries, entry)), ChunkMaker.lookUp(codes, firsts));
    }

    private static char[] select(char[] ofRow, char[] rows) {
        char[] chosen = new char[rows.length];
        for (int at = 0; at < rows.length; at++) {
            chosen[at] = ofRow[rows[at]];
        }
        return chosen;
    }
}
