package diamonddicing.table.internal.read.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.json.LineBatches.Batch;
import diamonddicing.table.internal.read.layout.KeyedRow;
import diamonddicing.table.internal.read.layout.KeyedTable;
import diamonddicing.table.internal.read.text.LineFeed;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.RowBatch;
import diamonddicing.work.Workers;
import diamonddicing.work.internal.IoJobs;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object a line, in batches on all cores. A batch with anything but good objects of known keys is read again, in
 * its turn, with each line parsed by itself. So a bad line costs no other, and the table is what one core would make.
 */
final class JsonLines {
    static final int BATCH_CHARS = 1 << 20;

    private static final int BATCHES_PER_WORKER = 8;
    private static final int NOT_PLAIN = -1;

    private final KeyedTable table;
    private final Encoding encoding;
    private final JsonRow careful;
    private long line = 1;

    JsonLines(KeyedTable table, JsonText json) {
        this.table = table;
        encoding = json.encoding();
        careful = new JsonRow(table, json);
    }

    /** A batch's place in a round, and what a worker made of it. */
    private static final class Slot {
        private Batch batch = new Batch(new char[0], 0);
        private @Nullable Piece piece;
    }

    /** The blocks number their lines from 0. */
    private record Piece(List<Block> blocks, int lines, KeyedRow row) {}

    void readCarefully(Reader text, long mostRows) throws IOException {
        LineFeed feed = new LineFeed(text, line);
        String next;
        for (long rows = 0; rows < mostRows && (next = feed.takeLine()) != null; line++) {
            if (next.isBlank()) {
                continue;
            }
            rows++;
            if (parseLine(next)) {
                table.endRow(line, encoding);
            } else {
                table.addMalformed(line, next.strip(), "is not one whole JSON object");
            }
        }
    }

    private boolean parseLine(String text) throws IOException {
        try (JsonParser parser = JsonReader.JSON.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            careful.put(parser, line);
            return parser.nextToken() == null;
        } catch (JsonParseException malformed) {
            return false;
        }
    }

    void readAll(Reader text, int batchChars) throws IOException {
        LineBatches batches = new LineBatches(text, batchChars);
        Slot first = new Slot();
        first.batch = batches.next(new char[0]);
        take(first);
        List<Slot> slots = new ArrayList<>(List.of(first));
        while (slots.size() < Workers.count() * BATCHES_PER_WORKER) {
            slots.add(new Slot());
        }
        Workers<Optional<RowBatch>> workers = new Workers<>(table::newRowBatch);
        while (!batches.ended()) {
            runRound(batches, slots, workers);
            for (Slot slot : slots) {
                take(slot);
            }
        }
    }

    /** The table and its keys change only between rounds. */
    private void runRound(LineBatches batches, List<Slot> slots, Workers<Optional<RowBatch>> workers)
            throws IOException {
        Iterator<Slot> unfilled = slots.iterator();
        IoJobs.run(workers, slots.size(), (builder, unused) -> {
            Slot slot = fill(unfilled, batches);
            slot.piece = parse(slot.batch, table.wantsValues() ? builder.orElse(null) : null);
        });
    }

    private synchronized Slot fill(Iterator<Slot> unfilled, LineBatches batches) throws IOException {
        Slot slot = unfilled.next();
        slot.batch = batches.next(slot.batch.chars());
        return slot;
    }

    private void take(Slot slot) throws IOException {
        if (slot.piece == null) {
            readCarefully(new CharArrayReader(slot.batch.chars(), 0, slot.batch.length()), Long.MAX_VALUE);
        } else {
            table.addBlocks(slot.piece.blocks(), line, slot.piece.row());
            line += slot.piece.lines();
        }
    }

    /** Null unless the whole batch is plain. Without a builder, that is all that is found out. */
    private @Nullable Piece parse(Batch batch, @Nullable RowBatch builder) throws IOException {
        KeyedRow row = table.newRow();
        int lines;
        try (JsonParser parser = JsonReader.JSON.createParser(batch.chars(), 0, batch.length())) {
            lines = batch.length() > Limits.ROW_CHARS ? NOT_PLAIN : addRows(batch, parser, row, builder);
        } catch (JsonProcessingException | InputException | JsonRow.UnknownKey notPlain) {
            lines = NOT_PLAIN;
        }
        List<Block> blocks = builder == null ? List.of() : builder.takeBlocks();
        return lines == NOT_PLAIN ? null : new Piece(blocks, lines, row);
    }

    /** Returns the number of line ends. */
    private int addRows(Batch batch, JsonParser parser, KeyedRow row, @Nullable RowBatch builder) throws IOException {
        JsonRow known = careful.withKnownKeys(row);
        int lines = 0;
        int end = 0;
        for (JsonToken token; (token = parser.nextToken()) != null; row.clear()) {
            int start = (int) parser.currentTokenLocation().getCharOffset();
            int between = lineEnds(batch, end, start);
            if (token != JsonToken.START_OBJECT || (between == 0 && end > 0)) {
                return NOT_PLAIN;
            }
            lines += between;
            known.put(parser, lines);
            end = (int) parser.currentLocation().getCharOffset();
            if (row.isDamaged() || lineEnds(batch, start, end) > 0) {
                return NOT_PLAIN;
            }
            if (builder != null) {
                builder.add(lines, row.fields());
            }
        }
        return lines + lineEnds(batch, end, batch.length());
    }

    private static int lineEnds(Batch batch, int from, int to) {
        char[] chars = batch.chars();
        int count = 0;
        for (int at = from; at < to; at++) {
            char c = chars[at];
            if (c <= '\r' && (c == '\r' || (c == '\n' && (at == 0 || chars[at - 1] != '\r')))) {
                count++;
            }
        }
        return count;
    }
}
