package diamonddicing.table;

import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a file into a table. */
public final class TableReader {
    private TableReader() {}

    public static Table read(Path file, ImportOptions options, Progress progress) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(options.get("separator").orElse(","))
                .get();
        try (CSVParser parser = format.parse(Files.newBufferedReader(file))) {
            Iterator<CSVRecord> records = parser.iterator();
            if (!records.hasNext()) {
                throw new InputException(file + " is empty.");
            }
            List<String> columns = records.next().toList();
            try (TableBuilder table = new TableBuilder(columns)) {
                for (long line = parser.getCurrentLineNumber() + 1;
                        records.hasNext();
                        line = parser.getCurrentLineNumber() + 1) {
                    progress.checkCancelled();
                    List<String> fields = records.next().toList();
                    if (fields.size() == columns.size()) {
                        table.addRow(line, fields);
                    } else {
                        table.addMalformed(
                                line,
                                String.join(",", fields),
                                "has " + fields.size() + " fields, not " + columns.size());
                    }
                }
                return table.build();
            }
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }
}
