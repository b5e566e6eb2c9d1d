package diamonddicing.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.export.internal.Choices;
import diamonddicing.export.internal.Export;
import diamonddicing.export.internal.Style;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A diamond's rows, or its values, as a table.
 *
 * @param verbatim whether text is for a program and not a spreadsheet: no mark, LF line ends, formulas unguarded
 * @deprecated {@code Answer.write}, in the library, writes the same files
 */
@Deprecated
public record TableExport(Settings settings, Dataset dataset, Diamond diamond, Contents contents, boolean verbatim) {
    /** The name picks the format: .xlsx, .tsv, .graphml, .gexf, or else CSV, and .gz packs text. Returns the rows below the header. */
    public long write(Path file, Progress progress) {
        try (CubeOnDemand cube = new CubeOnDemand(progress)) {
            return export(cube).write(file, progress);
        }
    }

    /** Writes CSV. */
    public long write(Writer out, Progress progress) throws IOException {
        try (CubeOnDemand cube = new CubeOnDemand(progress)) {
            long rows = export(cube).write(new WholeRows(out), progress);
            out.flush();
            return rows;
        }
    }

    private Export export(CubeOnDemand cube) {
        Choices choices = new Choices(contents, verbatim ? Style.VERBATIM : Style.SPREADSHEET);
        return new Export(settings, dataset, () -> cube.get(this), diamond, choices);
    }

    /** Core numbers and graphs need the cube, which the caller has not given. */
    private static final class CubeOnDemand implements AutoCloseable {
        private final Progress progress;
        private @Nullable LoadedCube cube;

        CubeOnDemand(Progress progress) {
            this.progress = progress;
        }

        LoadedCube get(TableExport export) {
            if (cube == null) {
                cube = export.dataset().load(export.settings().spec(), progress);
            }
            return cube;
        }

        @Override
        public void close() {
            if (cube != null) {
                cube.close();
            }
        }
    }

    /** An export writes whole rows, so no character is cut in two. */
    private static final class WholeRows extends OutputStream {
        private final Writer text;

        WholeRows(Writer text) {
            this.text = text;
        }

        @Override
        public void write(int ascii) throws IOException {
            text.write(ascii);
        }

        @Override
        public void write(byte[] rows, int from, int length) throws IOException {
            text.write(new String(rows, from, length, UTF_8));
        }
    }
}
