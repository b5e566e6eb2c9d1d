package diamonddicing.export.internal;

import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;

/** Writes selected rows as delimited text. All cores put blocks together as bytes, and take turns to write them. */
final class TextRows {
    private final RowSelection selection;
    private final TextFormat format;
    private final OutputStream out;
    private int turn;
    private boolean abandoned;
    private long count;

    private record Worker(
            IntFunction<RowSelection.Rows> picker, LineCopier copier, ColumnAssembler assembler, ByteText text) {}

    private TextRows(RowSelection selection, TextFormat format, OutputStream out) {
        this.selection = selection;
        this.format = format;
        this.out = out;
    }

    /** Returns the rows below the header. Each write to the stream is of whole rows. */
    static long write(RowSelection selection, TextFormat format, OutputStream out, Progress progress)
            throws IOException {
        TextWriter header = new TextWriter(out, format);
        if (format.header()) {
            header.write(selection.header());
        }
        header.finish();
        return new TextRows(selection, format, out).writeBlocks(progress);
    }

    private long writeBlocks(Progress progress) throws IOException {
        try {
            new Workers<>(this::newWorker).run(0, selection.blockCount(), (worker, block) -> {
                try {
                    progress.advance("Writing the rows", (double) block / selection.blockCount());
                    writeBlock(worker, block);
                } catch (RuntimeException | Error e) {
                    abandon();
                    throw e;
                }
            });
        } catch (Unwritten e) {
            throw e.failure;
        }
        return count;
    }

    private Worker newWorker() {
        return new Worker(
                selection.newPicker(), new LineCopier(format), new ColumnAssembler(format), new ByteText(format));
    }

    private void writeBlock(Worker worker, int block) {
        RowSelection.Rows rows = worker.picker().apply(block);
        int written = rows.count();
        worker.text().clear();
        if (written > 0 && !worker.copier().copy(rows, worker.text())) {
            worker.assembler().assemble(rows, worker.text());
        }
        writeInTurn(block, worker.text(), written);
    }

    private synchronized void writeInTurn(int block, ByteText text, int rows) {
        try {
            while (turn != block && !abandoned) {
                wait();
            }
            if (!abandoned) {
                out.write(text.bytes(), 0, text.length());
                count += rows;
                turn++;
                notifyAll();
            }
        } catch (IOException e) {
            throw new Unwritten(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Releases the workers whose turn will never come. */
    private synchronized void abandon() {
        abandoned = true;
        notifyAll();
    }

    /** Carries the output's failure out of a worker. A scratch file's failure is another matter, with other advice. */
    private static final class Unwritten extends RuntimeException {
        private final IOException failure;

        Unwritten(IOException failure) {
            super(failure);
            this.failure = failure;
        }
    }
}
