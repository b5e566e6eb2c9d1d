package diamonddicing.table.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Table;
import diamonddicing.table.TableReader;
import diamonddicing.work.Progress;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that would fill the heap are refused with the cause, in a process of 256 MB. */
@Tag("slow")
class LimitsTest {
    private static final int MILLION = 1_000_000;

    @TempDir
    Path folder;

    private final Map<Path, String> causes = new LinkedHashMap<>();

    /** Prints one line for each file. */
    public static void main(String[] files) {
        for (String file : files) {
            try (Table table = TableReader.read(Path.of(file), ImportOptions.DETECT, Progress.NONE)) {
                System.out.println(file + " has " + table.rowCount() + " rows");
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private void file(String name, String cause, Object contents) throws IOException {
        causes.put(
                Files.write(
                        folder.resolve(name),
                        contents instanceof byte[] bytes
                                ? bytes
                                : contents.toString().getBytes(UTF_8)),
                cause);
    }

    private static String keys(String format) {
        return IntStream.range(0, 100_000).mapToObj(format::formatted).collect(Collectors.joining());
    }

    private void writeTexts() throws IOException {
        String line = "x".repeat(3 * MILLION);
        file("deep.json", "nested more than 100", "{\"a\":".repeat(MILLION / 10));
        file("deep.jsonl", "nested more than 100", "{\"a\":1}\n{\"a\":" + "[".repeat(MILLION));
        file("text.json", "past the limit", "[{\"a\":\"" + line + "\"}]");
        file("line.jsonl", "Line 3 is longer", "{\"a\":1}\n{\"a\":1}\n{\"a\":\"" + line + "\"}");
        file("list.json", "limit for a row", "[{\"a\":[" + "1,".repeat(3 * MILLION) + "1]}]");
        file("keys.jsonl", "1,000 different keys", keys("{\"k%d\":1}\n"));
        file("hollow.jsonl", "1,000 different keys", keys("{\"a\":1,\"k%d\":{}}\n"));
        file("keys.txt", "1,000 different keys", keys("a b {'k%d': 1}\n"));
        file("line.txt", "Line 2 is longer", "a b {}\n" + line);
        file("line.mtx", "Line 3 is longer", "%%MatrixMarket matrix array real general\n999999999 999999999\n" + line);
    }

    private void writePacked() throws IOException {
        file("line.zip", "Line 1 is longer", Packed.zip("t.csv", "x".repeat(100 * MILLION)));
        file("huge.zip", "4,096 MB, the limit", claimingFiveGigabytes());
        file("deep.xlsx", "nested more than 100", Packed.xlsx("<row>".repeat(MILLION), "", ""));
        file("cell.xlsx", "text of more than", Packed.xlsx("<row><c><v><![CDATA[" + "<".repeat(100 * MILLION), "", ""));
        file("wide.xlsx", "limits for a row", Packed.xlsx("<row><c r='ZZZZZZZZZ1'><v>1</v></c></row>", "", ""));
        file(
                "copies.xlsx",
                "limits for a row",
                Packed.xlsx(
                        "<row>" + "<c t='s'><v>0</v></c>".repeat(999) + "</row>",
                        "<si><t>" + "x".repeat(MILLION) + "</t></si>",
                        ""));
        file(
                "texts.xlsx",
                "has 2 rows",
                Packed.xlsx("<row><c><v>1</v></c></row>".repeat(2), "<si><t>a</t></si>".repeat(3 * MILLION), ""));
        file("entity.xlsx", "is damaged", Packed.zip("xl/workbook.xml", "<!DOCTYPE w [<!ENTITY e 'x'>]><w>&e;</w>"));
        String wide =
                "<table:table-cell office:value-type='float' office:value='1' table:number-columns-repeated='1000'/>";
        file("cells.ods", "repeats rows", Packed.ods(Packed.odsTable("S", Packed.odsRow(MILLION, wide))));
        file(
                "spaces.ods",
                "characters, the limit",
                Packed.ods(Packed.odsTable("S", Packed.odsRow(1, "<text:s text:c='2000000000'/>"))));
        file("deep.ods", "nested more than 100", Packed.ods("<text:p>".repeat(MILLION)));
        file("huge.ods", "characters, the limit", Packed.ods(" ".repeat(100 * MILLION)));
        file("huge.xls", "MB, the limit", Arrays.copyOf(Packed.xls(book -> book.createSheet()), 10 * MILLION));
    }

    private void writeNetworksAndOthers() throws IOException {
        String line = "x".repeat(3 * MILLION);
        String many = IntStream.range(0, MILLION)
                .mapToObj(node -> node + " n" + node + "\n")
                .collect(Collectors.joining());
        file("line.net", "Line 2 is longer", "*Vertices 1\n" + line);
        file("nodes.net", "limit in this much memory", "*Vertices 1000000\n" + many);
        file("line.clq", "Line 2 is longer", "p edge 2 1\n" + line);
        file("line.graph", "Line 3 is longer", "2 1\n2\n" + line);
        file("blocks.txt", "Line 3 is longer", "1:\n2\n" + "3".repeat(3 * MILLION));
        file("deep.gml", "nested more than 100", "graph [ " + "a [ ".repeat(MILLION));
        file("text.gml", "characters, the limit", "graph [ a \"" + line);
        file("keys.gml", "1,000 attributes", "graph [ " + keys("edge [ k%d 1 ] "));
        file("deep.graphml", "nested more than 100", "<graphml>" + "<graph><node>".repeat(MILLION));
        file("keys.graphml", "1,000 attributes", "<graphml>" + keys("<key id='k%d'/>"));
        file("text.gexf", "characters, the limit", "<gexf><node id='" + line + line + "'/>");
        file("wide.tsv", "200,000 in a cross-table", "\ta".repeat(300_000) + "\n");
        file("counts.tsv", "has 300000 rows", keys("\tg%d") + ("\nx" + "\t1".repeat(100_000)).repeat(3));
        file(
                "line.zst",
                "Line 1 is longer",
                Packed.with("zstd", "x".repeat(100 * MILLION).getBytes(UTF_8)));
        byte[] tar = Packed.tar("t", line);
        // The type of the entry, which makes its contents the next one's name.
        tar[156] = 'L';
        file("name.tar", "damaged", tar);
    }

    /** A small archive whose directory gives a size in the form for large files. */
    private static byte[] claimingFiveGigabytes() {
        byte[] zip = Packed.zip("t.csv", "a,b\n");
        String text = new String(zip, StandardCharsets.ISO_8859_1);
        int directory = text.indexOf("PK\1\2");
        int end = text.indexOf("PK\5\6");
        ByteBuffer out = ByteBuffer.allocate(zip.length + 12).order(ByteOrder.LITTLE_ENDIAN);
        out.put(zip, 0, end)
                .putShort((short) 1)
                .putShort((short) 8)
                .putLong(5L << 30)
                .put(zip, end, zip.length - end);
        return out.putInt(directory + 24, -1)
                .putShort(directory + 30, (short) 12)
                .putInt(end + 24, end - directory + 12)
                .array();
    }

    @Test
    void eachRefusalNamesItsCause() throws IOException {
        writeTexts();
        writePacked();
        writeNetworksAndOthers();
        List<String> command = new ArrayList<>(List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
        causes.keySet().stream().map(Path::toString).forEach(command::add);
        try (BufferedReader output =
                new ProcessBuilder(command).redirectErrorStream(true).start().inputReader()) {
            List<String> lines = output.lines().toList();
            Iterator<String> each = lines.iterator();
            causes.forEach(
                    (file, cause) -> assertThat(each.next()).as(file.toString()).contains(cause));
            assertThat(lines).hasSameSizeAs(causes.values());
        }
    }
}
