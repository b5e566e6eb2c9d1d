package diamonddicing.table;

import diamonddicing.work.Spill;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers rows, field by field, into blocks. One thread uses one builder. */
final class BlockBuilder {
    /** With the limit on text, this keeps a block of a wide table within a few megabytes. */
    private static final int MAX_FIELDS = 1 << 19;

    private static final int MAX_TEXT_BYTES = 4 << 20;

    private final Spill spill;
    private final int maxRows;
    private final ByteDictionary[] dictionaries;
    private final char[][] codes;
    private final int[] lineOffsets;
    private final List<Block> blocks = new ArrayList<>();
    private byte[] scratch = new byte[0];
    private long firstLine;
    private long textBytes;
    private int rows;

    BlockBuilder(int columns, Spill spill) {
        this.spill = spill;
        maxRows = Math.max(1, Math.min(Block.MAX_ROWS, MAX_FIELDS / columns));
        dictionaries = Stream.generate(ByteDictionary::new).limit(columns).toArray(ByteDictionary[]::new);
        codes = new char[columns][maxRows];
        lineOffsets = new int[maxRows];
    }

    /** Sets a field of the current row to UTF-8 text, which {@link ByteDictionary#PADDING} must follow. Tells whether the text is new to the block. */
    boolean put(int column, byte[] source, int from, int length) {
        ByteDictionary dictionary = dictionaries[column];
        int known = dictionary.size();
        int entry = dictionary.intern(source, from, length);
        codes[column][rows] = (char) entry;
        return entry == known;
    }

    /** Forgets the fields set since the last row ended. Only {@link #takeBlocks} may follow. */
    void abandonRow() {
        for (int column = 0; column < codes.length; column++) {
            int used = 0;
            for (int row = 0; row < rows; row++) {
                used = Math.max(used, codes[column][row] + 1);
            }
            dictionaries[column].truncate(used);
        }
    }

    /** Ends a row of about {@code bytes} of text, once all its fields are set. */
    void endRow(long line, int bytes) {
        if (rows == 0) {
            firstLine = line;
        }
        lineOffsets[rows++] = (int) (line - firstLine);
        textBytes += bytes;
        if (rows == maxRows || textBytes > MAX_TEXT_BYTES) {
            endBlock();
        }
    }

    /** The blocks since the last call. */
    List<Block> takeBlocks() {
        if (rows > 0) {
            endBlock();
        }
        List<Block> taken = List.copyOf(blocks);
        blocks.clear();
        return taken;
    }

    private void endBlock() {
        List<ColumnChunk> chunks = new ArrayList<>();
        for (int column = 0; column < codes.length; column++) {
            ByteDictionary dictionary = dictionaries[column];
            chunks.add(new ColumnChunk(dictionary.size(), store(dictionary), store(codes[column], dictionary.size())));
            dictionary.truncate(0);
        }
        boolean oneLineEach = IntStream.range(0, rows).allMatch(row -> lineOffsets[row] == row);
        blocks.add(new Block(rows, firstLine, oneLineEach ? null : storeLineOffsets(), chunks));
        rows = 0;
        textBytes = 0;
    }

    private Blob store(ByteDictionary dictionary) {
        int header = (dictionary.size() + 1) * Integer.BYTES;
        int text = dictionary.offset(dictionary.size());
        ByteBuffer buffer = scratch(header + text);
        for (int entry = 0; entry <= dictionary.size(); entry++) {
            buffer.putInt(header + dictionary.offset(entry));
        }
        buffer.put(dictionary.text(), 0, text);
        return Blob.store(scratch, header + text, spill);
    }

    private Blob store(char[] column, int entries) {
        ByteBuffer buffer = scratch(rows * Character.BYTES);
        if (entries > ColumnChunk.BYTE_CODES) {
            buffer.asCharBuffer().put(column, 0, rows);
            return Blob.store(scratch, rows * Character.BYTES, spill);
        }
        for (int row = 0; row < rows; row++) {
            scratch[row] = (byte) column[row];
        }
        return Blob.store(scratch, rows, spill);
    }

    private Blob storeLineOffsets() {
        scratch(rows * Integer.BYTES).asIntBuffer().put(lineOffsets, 0, rows);
        return Blob.store(scratch, rows * Integer.BYTES, spill);
    }

    private ByteBuffer scratch(int bytes) {
        if (scratch.length < bytes) {
            scratch = new byte[bytes];
        }
        return ByteBuffer.wrap(scratch).order(ByteOrder.LITTLE_ENDIAN);
    }
}
