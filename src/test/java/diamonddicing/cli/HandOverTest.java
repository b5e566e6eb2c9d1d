package diamonddicing.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.explore.CommandText;
import diamonddicing.export.Contents;
import diamonddicing.library.Answer;
import diamonddicing.library.Diamonds;
import diamonddicing.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Exports of questions with lookups, formulas, requirements and directions. */
class HandOverTest {
    private static final String ORDERS = """
            who,part,n,price,shop
            ann,1.0,2,1.50,north
            ann,1.10,1,2.25,south
            bob,1.0,3,1.50,north
            bob,1.10,4,2.25,north
            cy,1.1,NA,9,south
            """;

    @TempDir
    Path folder;

    private Path orders;
    private Path parts;

    @BeforeEach
    void writeTables() throws IOException {
        orders = Files.writeString(folder.resolve("orders.csv"), ORDERS);
        parts = Files.writeString(folder.resolve("parts.csv"), "part,name,kg\n1.0,=bolt,0.5\n1.10,<nut>,2\n");
    }

    private Path export(Path table, String name, String flags, Object... more) {
        Path out = folder.resolve(name);
        Console run = Console.run("dice", table, Console.words(flags), List.of(more), "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    /** Each sheet's rows, with text in quotes and numbers bare. */
    private static Map<String, List<String>> sheets(Path file) throws IOException {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row ->
                                        row.stream().map(HandOverTest::shown).collect(Collectors.joining(" ")))
                                .toList());
            }
        }
        return sheets;
    }

    private static String shown(Cell cell) {
        if (cell == null) {
            return "-";
        }
        return cell.getType() == CellType.NUMBER ? cell.getRawValue() : "'" + cell.getText() + "'";
    }

    @Test
    void addsLookupAndFormulaColumnsEvenToRowsThatAreLeftOut() {
        String flags = "--dims who,part --aggregate sum --measure n*price --carats 1 --where shop=north --export all";
        assertThat(export(orders, "all.csv", flags + " --verbatim --add-columns", "--lookup", "part=" + parts))
                .hasContent("""
                        who,part,n,price,shop,part.name,part.kg,n*price,in_diamond
                        ann,1.0,2,1.50,north,=bolt,0.5,3.00,true
                        ann,1.10,1,2.25,south,<nut>,2,2.25,false
                        bob,1.0,3,1.50,north,=bolt,0.5,4.50,true
                        bob,1.10,4,2.25,north,<nut>,2,9.00,true
                        cy,1.1,NA,9,south,,,,false
                        """);
        assertThat(export(orders, "guarded.csv", flags + " --add-columns", "--lookup", "part=" + parts))
                .content()
                .contains("north,'=bolt,0.5");
    }

    @Test
    void aWorkbookKeepsKeysAsText() throws IOException {
        Path out = export(
                orders,
                "rows.xlsx",
                "--dims who,part.name --carats 2 --add-columns",
                List.of("--lookup", "part=" + parts, "--require", "sum(n*price)>=1 per who"));
        assertThat(sheets(out).get("Retained rows"))
                .contains("'ann' '1.0' 2 1.50 'north' '=bolt' 0.5 3.00", "'ann' '1.10' 1 2.25 'south' '<nut>' 2 2.25");
    }

    @Test
    void aWorkbookOfValuesRanksEachDimensionOnItsOwnSheet() throws IOException {
        Path table = Files.writeString(folder.resolve("odd.csv"), ORDERS.replace("who,part", "a/b,A:B"));
        Map<String, List<String>> sheets = sheets(
                export(table, "values.xlsx", "--dims 1,2 --aggregate sum --measure n --carats 4,1 --export values"));
        assertThat(sheets.keySet()).containsExactly("Values and totals", "a b", "A B 2");
        assertThat(sheets.get("a b"))
                .containsExactly(
                        "'rank' 'a/b' 'in_diamond' 'total_in_diamond' 'total_in_cube' 'carats'",
                        "1 'bob' 'true' 7 7 4",
                        "2 'ann' 'false' - 3 4");
        assertThat(sheets.get("A B 2")).endsWith("1 '1.10' 'true' 4 5 1", "2 '1.0' 'true' 3 5 1");
    }

    @Test
    void valuesHaveColumnsForEachRequirement() {
        List<String> requirement = List.of("--require", "distinct(shop)>=2 per who");
        assertThat(export(orders, "values.csv", "--dims who,part --export values --verbatim", requirement))
                .hasContent("""
                        dimension,value,in_diamond,total_in_diamond,total_in_cube,carats,\
                        distinct(shop)_in_diamond,distinct(shop)_in_cube,distinct(shop)_needed
                        who,ann,true,2,2,0,2,2,2
                        who,bob,false,,2,0,,1,2
                        who,cy,false,,1,0,,1,2
                        part,1.0,true,1,2,0,,,
                        part,1.1,false,,1,0,,,
                        part,1.10,true,1,2,0,,,
                        """);
        assertThat(export(orders, "rows.csv", "--dims who,part --verbatim", requirement))
                .hasContent(ORDERS.lines().limit(3).collect(Collectors.joining("\n")));
    }

    @Test
    void aDirectedNetworkKeepsItsDirections() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to\nb,a\na,b\nb,c\nc,a\nd,a\n");
        String flags = "--dims from,to --directed --carats 0,1 --verbatim";
        assertThat(export(links, "rows.csv", flags + " --renumber")).hasContent("from,to\n1,0\n0,1\n1,2\n2,0");
        assertThat(export(links, "values.csv", flags + " --export values")).hasContent("""
                dimension,value,in_diamond,total_in_diamond,total_in_cube,\
                out_in_diamond,out_in_cube,out_needed,in_in_diamond,in_in_cube,in_needed
                node,a,true,3,4,1,1,0,2,3,1
                node,b,true,3,3,2,2,0,1,1,1
                node,c,true,2,2,1,1,0,1,1,1
                node,d,false,,1,,1,0,,0,1
                """);
        assertThat(export(links, "report.html", flags))
                .content()
                .contains("at least 1 incoming link", "--directed", "<circle class=\"out\"");
    }

    @Test
    void theReportOpensWithTheAnswerAndEndsWithTheCommand() {
        Path report = export(
                orders,
                "report.html",
                "--dims who,part --carats 2 --label part=part.name",
                List.of("--lookup", "part=" + parts, "--require", "distinct(shop)>=1 per who"));
        assertThat(report)
                .content()
                .containsSubsequence(
                        "<h1>2 ",
                        "<svg",
                        "Before and after",
                        "<td>&lt;nut&gt; · 1.10</td>",
                        "Kept against",
                        "--require")
                .doesNotContain("<nut>", "NaN");
        assertThat(export(orders, "empty.html", "--dims who,part --carats 9"))
                .content()
                .contains("No row is kept")
                .doesNotContain("NaN");
    }

    @Test
    void rowsAreRefusedOnceALookupHasChanged() throws IOException {
        FileTime date = Files.getLastModifiedTime(parts);
        try (Diamonds cube = Diamonds.of(orders)
                .option("lookup", "part=" + parts)
                .option("where", "part.kg>=1")
                .dimensions("who", "shop")
                .load()) {
            Answer answer = cube.dice(1);
            assertThat(answer.write(folder.resolve("before.csv"), Contents.RETAINED))
                    .isEqualTo(2);
            Files.setLastModifiedTime(
                    Files.writeString(parts, Files.readString(parts).replace("0.5", "1.5")), date);
            assertThatThrownBy(() -> answer.write(folder.resolve("after.csv"), Contents.RETAINED))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("parts.csv has changed");
            assertThat(folder.resolve("after.csv")).doesNotExist();
        }
    }

    @Test
    void afterTheSourceHasChangedTheRowsAreStillThoseThatWereDiced() throws IOException {
        try (Diamonds cube = Diamonds.of(orders).dimensions("who", "part").load()) {
            Answer answer = cube.dice(2);
            Files.writeString(orders, ORDERS.replace("ann", "amy").replace("north", "south"));
            answer.write(folder.resolve("after.csv"), Contents.RETAINED);
            assertThat(folder.resolve("after.csv")).hasContent(ORDERS.substring(0, ORDERS.indexOf("cy,")));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLookupMayComeFromAPipe() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process writer = new ProcessBuilder("cp", parts.toString(), pipe.toString()).start();
        try {
            assertThat(export(
                            orders, "rows.csv", "--dims who,part --carats 2 --add-columns", "--lookup", "part=" + pipe))
                    .content()
                    .contains("south,<nut>,2");
        } finally {
            writer.destroy();
        }
    }

    @Test
    void theCopiedCommandAsksTheSameQuestion() {
        try (Diamonds cube = Diamonds.of(orders)
                .dimensions("who", "shop")
                .option("directed", "")
                .option("require", "rows>=40% per node")
                .load()) {
            Answer answer = cube.dice(0, 0);
            Console copied = Console.run(CommandText.diceArguments(answer.settings()), "--json");
            assertThat(copied.json().get("cells").asLong())
                    .isEqualTo(answer.cells())
                    .isEqualTo(1);
            assertThat(CommandText.diceArguments(answer.settings())).contains("--directed", "rows>=40% per node");
        }
    }

    @Test
    void aGraphOfThreeDimensionsIsRefusedBeforeTheLoad() {
        Console run = Console.run("dice", orders, "--dims", "1,2,5", "--carats", 1, "--out", folder.resolve("a.gexf"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a network or two dimensions").doesNotContain("Loaded");
    }
}
