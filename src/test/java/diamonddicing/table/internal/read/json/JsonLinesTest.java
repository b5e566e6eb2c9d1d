package diamonddicing.table.internal.read.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.Packing;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.layout.KeyedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ColumnPlan;
import diamonddicing.table.internal.store.StoredTable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonLinesTest {
    private static final int LINE_BY_LINE = 0;
    private static final List<String> ODD_LINES = List.of(
            "",
            " \t",
            "\u2003",
            "{}",
            "[1]",
            "7",
            "{'a': 1} {'a': 2}",
            "{'a': 1},",
            "{'a': 'open",
            "shut'}",
            "{'a':",
            "2}",
            "  {'a': 'Zürich 😀', 'b': ['x', 'y']}  ",
            "{'a': 1, 'a': 2}",
            "{'by': null}",
            "{'by': {'name': 'ann'}}",
            "{'late': 1}",
            "{'empty': {}}",
            "{'a': '\uDFFF'}");

    @TempDir
    Path folder;

    @Test
    void batchesGiveWhatOneLineAtATimeGives() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            // Only a long text has keys that its first rows do not show.
            int plainRows = seed % 10 == 0 ? 2100 : 1;
            String end = List.of("\n", "\r\n", "\r").get(seed % 3);
            StringBuilder text = new StringBuilder();
            for (int row = 0; row < plainRows + 200; row++) {
                text.append(row == 0 ? "" : end)
                        .append(
                                row >= plainRows && random.nextInt(8) == 0
                                        ? ODD_LINES.get(random.nextInt(ODD_LINES.size()))
                                        : "{'a': " + random.nextInt(50) + ", 'b': 'v" + row + "'}");
            }
            text.append(random.nextBoolean() ? end : "");
            assertThat(read(text.toString(), 1 + random.nextInt(200)))
                    .as("seed %d", seed)
                    .isEqualTo(read(text.toString(), LINE_BY_LINE));
        }
    }

    @Test
    void aLinePastTheLimitIsRefusedWithItsNumber() {
        String text = "{'a': 1}\n".repeat(3000) + "{'a': 1" + " ".repeat(Limits.ROW_CHARS) + "}\n{'a': 1}\n";
        assertThatThrownBy(() -> read(text, 1000)).hasMessageContaining("Line 3001 is longer than");
    }

    private List<Object> read(String text, int batchChars) throws IOException {
        // The mark of bytes that do not decode counts only in a file that has some.
        Path damaged = Files.write(folder.resolve("t"), new byte[] {-1});
        KeyedTable.Source source = (table, mostRows) -> {
            JsonLines lines = new JsonLines(
                    table, new JsonText(new TextFile(damaged, "t", Packing.NONE), new Encoding(UTF_8, 0, false), 0));
            if (batchChars == LINE_BY_LINE || mostRows < Long.MAX_VALUE) {
                lines.readCarefully(new StringReader(text), mostRows);
            } else {
                lines.readAll(new StringReader(text), batchChars);
            }
        };
        try (StoredTable table = KeyedTable.read("t", Long.MAX_VALUE, ColumnPlan.BROWSED, new Findings(), source)) {
            List<Object> all = new ArrayList<>(List.of(table.columns(), table.reading()));
            for (Block block : table.blocks()) {
                List<String[]> columns = IntStream.range(0, table.columns().size())
                        .mapToObj(block::strings)
                        .toList();
                long[] lines = block.lines();
                IntStream.range(0, block.rows())
                        .forEach(row -> all.add(lines[row] + " "
                                + columns.stream().map(column -> column[row]).toList()));
            }
            return all;
        }
    }
}
