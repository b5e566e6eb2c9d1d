package diamonddicing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final String TABLE = """
            who,what,n,note
            ann,tea,"1,5",=1+1
            ann,007,2,"Zoë, ""Z""\"
            bob,tea,3,-5
            bob,007,4,@home
            cy,tea,5,
            ,tea,6,blank
            """;
    private static final List<String> DICE = Console.words("--dims who,what --carats 2");

    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void writeSource() throws IOException {
        source = Files.writeString(folder.resolve("in.csv"), TABLE);
    }

    private String export(Object... flags) throws IOException {
        Path out = folder.resolve("out.csv");
        Console run = Console.run("dice", source, DICE, "--out", out, List.of(flags));
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readString(out);
    }

    @Test
    void retainedRowsAreFitForExcel() throws IOException {
        assertThat(export()).isEqualTo("\uFEFF" + """
                who,what,n,note
                ann,tea,"1,5",'=1+1
                ann,007,2,"Zoë, ""Z""\"
                bob,tea,3,-5
                bob,007,4,'@home
                """.replace("\n", "\r\n"));
    }

    @Test
    void verbatimRetainedAndDroppedRowsMakeTheTable() throws IOException {
        String dropped = export("--verbatim", "--export", "dropped");
        assertThat(export("--verbatim")
                        + dropped.substring(dropped.indexOf('\n') + 1).replace("\"\"", ""))
                .isEqualTo(TABLE);
    }

    @Test
    void allRowsAreFlagged() throws IOException {
        assertThat(export("--export", "all").lines().map(line -> line.substring(line.lastIndexOf(',') + 1)))
                .containsExactly("in_diamond", "true", "true", "true", "true", "false", "false");
    }

    @Test
    void valuesHaveTheirTotals() throws IOException {
        assertThat(export("--export", "values", "--verbatim")).isEqualTo("""
                dimension,value,in_diamond,total_in_diamond,total_in_cube,carats
                who,ann,true,2,2,2
                who,bob,true,2,2,2
                who,cy,false,,1,2
                what,007,true,2,2,2
                what,tea,true,2,3,2
                """);
    }

    @Test
    void aWorkbookKeepsTextAsTextAndTheMeasureAsNumbers() throws IOException {
        Path out = folder.resolve("out.xlsx");
        assertThat(Console.run("dice", source, DICE, Console.words("--aggregate sum --measure n --out"), out)
                        .status())
                .isZero();
        try (ReadableWorkbook workbook = new ReadableWorkbook(out.toFile())) {
            assertThat(workbook.getFirstSheet().read().subList(1, 3))
                    .extracting(row -> row.stream()
                            .map(cell -> cell.getType() + " " + cell.getText())
                            .toList())
                    .containsExactly(
                            List.of("STRING ann", "STRING tea", "NUMBER 1.5", "STRING =1+1"),
                            List.of("STRING ann", "STRING 007", "NUMBER 2", "STRING Zoë, \"Z\""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.tsv", "out.csv.gz", "out.xlsx"})
    void anExportIsItsOwnDiamond(String name) {
        Path out = folder.resolve(name);
        JsonNode first = Console.run("kappa", source, "--dims", "who,what", "--json", "--out", out)
                .json();
        JsonNode again =
                Console.run("kappa", out, "--dims", "who,what", "--json").json();
        assertThat(again.get("dimensions")).isEqualTo(first.get("dimensions"));
        assertThat(again.at("/rows/read").asInt()).isEqualTo(4);
    }

    @Test
    void theSourceIsNeverReplaced() throws IOException {
        for (Path same : List.of(
                source, folder.resolve(".").resolve("in.csv"), Files.createLink(folder.resolve("link.csv"), source))) {
            Console run = Console.run("dice", source, DICE, "--out", same);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("never replaced");
        }
        assertThat(source).hasContent(TABLE);
    }

    @Test
    void aFailedExportLeavesTheOldFile() throws IOException {
        Files.writeString(source, TABLE + "ann,tea,1," + "x".repeat(40_000));
        Path out = Files.writeString(folder.resolve("out.xlsx"), "old");
        assertThat(Console.run("dice", source, DICE, "--out", out).err()).contains("32,767 characters");
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "out.xlsx");
    }

    @Test
    void worksInAPipeline() {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(TABLE.getBytes(UTF_8)));
        try {
            Console run = Console.run(
                    "dice", "-", DICE, Console.words("--exclude who=cy --exclude who=dee --verbatim --out -"));
            assertThat(run.out().lines())
                    .containsExactlyElementsOf(TABLE.lines().limit(5).toList());
            assertThat(run.err()).contains("1 excluded value", "no value “dee”");
        } finally {
            System.setIn(before);
        }
    }
}
