package diamonddicing.table;

import diamonddicing.work.Progress;
import java.io.IOException;

/** Reads a delimited file. */
final class TextReader {
    private TextReader() {}

    /** Reads the header and up to {@code lines} lines below it. */
    static Table read(TextFile file, ImportOptions options, long lines, Findings findings, Progress progress)
            throws IOException {
        try {
            return read(file, Encoding.detect(file, options), options, lines, findings, progress);
        } catch (Encoding.WronglyPresumed e) {
            findings.clear();
            Encoding found = new Encoding(CodePageGuess.of(file, findings, progress), 0, false);
            return read(file, found, options, lines, findings, progress);
        }
    }

    private static Table read(
            TextFile file, Encoding encoding, ImportOptions options, long lines, Findings findings, Progress progress)
            throws IOException {
        Dialect dialect = Dialect.detect(file, encoding, options, findings, progress);
        try (TableBuilder table = new TableBuilder(dialect.layout().columns())) {
            findings.addTo(table);
            table.setNumberHabit(
                    dialect.syntax().separator().equals(";") ? Table.NumberHabit.COMMA : Table.NumberHabit.POINT);
            long lastLine = dialect.layout().lastLine(lines);
            BodyReader.read(file, dialect, dialect.offset(), dialect.line(), lastLine, table, progress);
            return table.buildUnlessEmpty(file.name());
        }
    }
}
