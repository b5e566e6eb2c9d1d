package diamonddicing.table.internal.read.graph;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.layout.Layout;
import diamonddicing.table.internal.read.layout.TableRewrite;
import diamonddicing.table.internal.read.layout.Zeros;
import diamonddicing.table.internal.read.text.LineFeed;
import diamonddicing.table.internal.read.text.TextReader;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a Matrix Market file as one row for each entry. A symmetric one stores a triangle. The other is added as mirror
 * rows, which a network leaves aside, so that each link has its weight once.
 */
public final class MatrixMarket {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private static final Comparator<String> BY_NUMBER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private MatrixMarket() {}

    public static StoredTable read(
            TextFile file, Encoding encoding, ImportOptions options, long lines, Findings findings, Progress progress)
            throws IOException {
        try (LineFeed feed = new LineFeed(encoding.open(file, progress), 1)) {
            MatrixHeader header = MatrixHeader.read(file.name(), feed);
            findings.decide("Read as a Matrix Market file. Line " + (header.bodyLine() - 1) + " gives its size.");
            Layout layout = Layout.named(header.columns(), header.bodyLine(), options);
            Zeros zeros = header.dense() ? new Zeros(options, findings) : null;
            StoredTable table = zeros != null
                    ? readDense(feed, header, layout.lastLine(lines), zeros, findings)
                    : TextReader.readSpaced(file, encoding, layout, lines, findings, progress);
            try {
                long found =
                        table.rowCount() + table.reading().malformed().rows() + (zeros == null ? 0 : zeros.skipped());
                if (found == 0) {
                    throw new InputException(file.name() + " is a matrix with no entries.");
                }
                if (found != header.entries() && layout.lastLine(lines) == Long.MAX_VALUE) {
                    table = table.withWarning(new Notice("The size line promises " + Limits.number(header.entries())
                            + " entries, but the file has " + Limits.number(found) + "."
                            + (found < header.entries() ? " It may be cut short." : "")));
                }
                if (!header.dense()) {
                    table = MatrixBounds.check(table, header, progress)
                            .map(table::withWarning)
                            .orElse(table);
                }
                table = header.symmetry() == MatrixHeader.Symmetry.GENERAL ? table : mirror(table, header, progress);
                return header.links().map(table::withLinks).orElse(table);
            } catch (RuntimeException | Error e) {
                table.close();
                throw e;
            }
        }
    }

    private static StoredTable readDense(
            LineFeed feed, MatrixHeader header, long lastLine, Zeros zeros, Findings findings) throws IOException {
        try (TableWriter table = new TableWriter(header.columns())) {
            table.addAll(findings);
            long column = 1;
            long row = header.firstRowOf(column);
            String text;
            for (long line = header.bodyLine(); line <= lastLine && (text = feed.takeLine()) != null; line++) {
                if (MatrixHeader.isSkipped(text)) {
                    continue;
                }
                List<String> fields = new ArrayList<>(List.of(String.valueOf(row), String.valueOf(column)));
                fields.addAll(List.of(SPACES.split(text.strip())));
                if (fields.size() != header.columns().size()) {
                    table.addMalformed(line, text.strip(), "is not one entry of the matrix");
                } else if (fields.size() > 3 || !zeros.skips(fields.get(2))) {
                    table.addRow(line, fields);
                }
                row = row < header.rows() ? row + 1 : header.firstRowOf(++column);
            }
            zeros.describe(table);
            return table.build();
        }
    }

    private static StoredTable mirror(StoredTable stored, MatrixHeader header, Progress progress) {
        return TableRewrite.of(stored, stored.columns(), table -> {
            TableRewrite.forEachRow(
                    stored,
                    "Copying the matrix",
                    progress,
                    (line, fields) -> table.addRow(line, Arrays.asList(fields)));
            table.startMirrors();
            Set<Boolean> sides = new HashSet<>();
            TableRewrite.forEachRow(stored, "Mirroring the matrix", progress, (line, fields) -> {
                if (!fields[0].equals(fields[1])) {
                    sides.add(BY_NUMBER.compare(fields[0], fields[1]) < 0);
                    List<String> mirrored = Arrays.asList(fields);
                    Collections.swap(mirrored, 0, 1);
                    for (int number = 0; number + 2 < fields.length; number++) {
                        fields[number + 2] = header.negates(number) ? negative(fields[number + 2]) : fields[number + 2];
                    }
                    table.addRow(line, mirrored);
                }
            });
            if (sides.size() > 1) {
                table.addWarning(
                        new Notice(
                                "The banner says that the file stores one triangle of the matrix, but it has entries in both. Any that it lists both ways count twice in a sum."));
            }
            table.addDecision(
                    "The file stores one triangle of the matrix. Two dimensions have both triangles, and a network has each link once.");
        });
    }

    private static String negative(String number) {
        return number.startsWith("-") ? number.substring(1) : "-" + number.substring(number.startsWith("+") ? 1 : 0);
    }
}
