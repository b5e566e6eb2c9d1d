package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.internal.read.Packed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

/** .xls and .ods, and .xlsx as programs other than Excel write it. */
class WorkbookKindsTest {
    private static String text(Object text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static Read xlsx(String cells, String settings) {
        return Read.bytes(
                Packed.xlsx(
                        "<row>" + cells + "</row>",
                        "<si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si>",
                        settings),
                "header-rows 0");
    }

    @Test
    void everyTypeOfXlsxCellIsRead() {
        Read read = xlsx(
                "<c t='s'><v>0</v></c><c r='C1' t='d'><v>2024-03-10T00:00:00Z</v></c><c t='d'><v>2024-03-10T12:29:59.9999</v></c>"
                        + "<c t='d'><v>2024-03-10</v></c><c t='b'><v>1</v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c>"
                        + "<c t='str'><f>\"\"</f><v></v></c><c><f t='shared' si='0'>ATAN2(A1,1)</f><v>0</v></c>",
                "<calcPr calcId='191029'/>");
        assertThat(read.rows()).containsExactly("東京||2024-03-10|2024-03-10 12:30:00|2024-03-10|TRUE|#DIV/0!||0");
        assertThat(read.reading().warnings()).isEmpty();
    }

    @Test
    void zerosFromFormulasAreDoubtedOnlyIfNothingWasCalculated() {
        String zero = "<c><f>A2</f><v>0</v></c>";
        String five = "<c><f>A2</f><v>5</v></c>";
        assertThat(xlsx(zero + five, "").reading().warnings()).isEmpty();
        assertThat(xlsx(zero + five, "<calcPr fullCalcOnLoad='1'/>").reading().warnings())
                .singleElement()
                .asString()
                .contains("1 formula is 0");
        assertThat(xlsx(zero + zero, "").reading().warnings())
                .singleElement()
                .asString()
                .contains("2 formulas is 0");
    }

    @Test
    void formulasThatAreAllEmptyAreDoubted() {
        String rows = Packed.odsRow(1, "a", 1) + Packed.odsRow(1, "b", "<table:table-cell table:formula='of:=2*2'/>");
        assertThat(Read.bytes(Packed.ods(Packed.odsTable("S", rows))).reading().warnings())
                .singleElement()
                .asString()
                .contains("No result is stored for 1 formula");
    }

    @Test
    void anXlsSheetReadsAsAnXlsxOneDoes() {
        byte[] bytes = Packed.xls(book -> {
            Packed.xlsRow(book.createSheet("Cover"), 0, "Read me");
            HSSFSheet sheet = book.createSheet("Sales");
            Packed.xlsRow(sheet, 0, "Sales report");
            Packed.xlsRow(sheet, 2, "item", "when", "n");
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("dd/mm/yyyy"));
            Packed.xlsRow(sheet, 3, "TV", 45366, 0.1 + 0.2).getCell(1).setCellStyle(date);
            Packed.xlsRow(sheet, 4, "", 45366.5, 0).getCell(1).setCellStyle(date);
            sheet.getRow(4).getCell(2).setCellFormula("DAYS360(B4,B4+3)");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            sheet.addMergedRegion(new CellRangeAddress(3, 4, 0, 0));
        });
        Read read = Read.bytes(bytes);
        assertThat(read.all()).isEqualTo("item|when|n / TV|2024-03-15|0.3 / TV|2024-03-15 12:00:00|3");
        assertThat(read.lines()).containsExactly(4L, 5L);
        assertThatThrownBy(() -> Read.bytes(Arrays.copyOf(bytes, 600))).hasMessageContaining("damaged");
    }

    @Test
    void soDoesAnOdsSheet() {
        String merged =
                "<table:table-cell table:number-rows-spanned='2' table:number-columns-spanned='1' office:value-type=";
        String covered = "<table:covered-table-cell/>";
        String rest = "<table:table-cell table:number-columns-repeated='1020'/>";
        String rows = Packed.odsRow(1, "item", "when", "n", rest)
                + Packed.odsRow(
                        1,
                        merged + "'string'><text:p>TV</text:p></table:table-cell>",
                        "<table:table-cell office:value-type='date' office:date-value='2024-03-15'/>",
                        merged + "'percentage' office:value='0.12'/>")
                + Packed.odsRow(
                        1,
                        covered,
                        "<table:table-cell office:value-type='date' office:date-value='2024-03-15T12:00:00'/>",
                        covered)
                + Packed.odsRow(
                        2,
                        "R&amp;D",
                        "",
                        "<table:table-cell office:value-type='currency' office:currency='EUR' office:value='1234.5'/>")
                + Packed.odsRow(1_048_570, rest);
        Read read = Read.bytes(
                Packed.ods(Packed.odsTable("Cover", Packed.odsRow(1, "Read me")) + Packed.odsTable("Sales", rows)));
        assertThat(read.all())
                .isEqualTo("item|when|n / TV|2024-03-15|0.12 / TV|2024-03-15 12:00:00| / R&D||1234.5 / R&D||1234.5");
        assertThat(read.decisions()).contains("Read the sheet “Sales”");
    }

    @Test
    void odsRowsAreKeptOrRefusedButNeverLost() {
        Function<Integer, Read> read = repeats -> Read.bytes(Packed.ods(Packed.odsTable(
                "S", Packed.odsRow(repeats, "x", 1) + Packed.odsRow(repeats + 1) + Packed.odsRow(1, "y", 2))));
        assertThat(read.apply(10_000).rows()).hasSize(10_001).endsWith("y|2");
        assertThat(read.apply(70_000).lines()).hasSize(70_001).endsWith(140_002L);
        assertThatThrownBy(() -> read.apply(2_000_000_000)).hasMessageContaining("repeats rows of more than");
    }

    @Test
    void randomTablesComeBackFromEachKind() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed * 7919L);
            List<Object[]> rows = new ArrayList<>();
            rows.add(new Object[] {"who", "what", "n"});
            while (rows.size() < 20) {
                rows.add(new Object[] {
                    "w" + random.nextInt(5),
                    List.of("007", "Zürich", "東京", "a, \"b\"", "").get(random.nextInt(5)),
                    new BigDecimal(BigDecimal.valueOf(random.nextInt(), random.nextInt(6))
                            .stripTrailingZeros()
                            .toPlainString())
                });
            }
            String xlsx = rows.stream()
                    .map(row -> Stream.of(row)
                            .map(cell -> cell instanceof Number ? "<c><v>" + cell + "</v></c>" : text(cell))
                            .collect(Collectors.joining("", "<row>", "</row>")))
                    .collect(Collectors.joining());
            String ods = rows.stream().map(row -> Packed.odsRow(1, row)).collect(Collectors.joining());
            byte[] xls = Packed.xls(book -> {
                HSSFSheet sheet = book.createSheet();
                IntStream.range(0, rows.size()).forEach(row -> Packed.xlsRow(sheet, row, rows.get(row)));
            });
            assertThat(Stream.of(Packed.xlsx(xlsx, "", ""), Packed.ods(Packed.odsTable("S", ods)), xls)
                            .map(bytes -> Read.bytes(bytes).all()))
                    .containsOnly(rows.stream()
                            .map(row -> Stream.of(row).map(Object::toString).collect(Collectors.joining("|")))
                            .collect(Collectors.joining(" / ")));
        }
    }

    @Test
    void anOdsCellIsItsOwnValueOrText() {
        String cell =
                "<table:table-cell xmlns:c='c' xmlns:draw='urn:oasis:names:tc:opendocument:xmlns:drawing:1.0' office:value-type=";
        String row = Packed.odsRow(
                1,
                cell + "'float' office:value='9e-05'/>",
                cell + "'currency' office:currency='€' office:value='5'/>",
                cell + "'time' office:time-value='PT09H29M59.9999S'/>",
                cell + "'boolean' office:boolean-value='true' table:number-columns-repeated='2'/>",
                cell + "'float' office:value='0' c:value-type='error'><text:p>#DIV/0!</text:p></table:table-cell>",
                cell
                        + "'string'><office:annotation><text:p>note</text:p></office:annotation><text:p>a<text:s text:c='2'/><text:span>b</text:span>"
                        + "<draw:frame><text:p>shape</text:p></draw:frame></text:p><text:p>c</text:p></table:table-cell>");
        String drawn = "<table:shapes>" + Packed.odsTable("Drawn", Packed.odsRow(1, "x", "y")) + "</table:shapes>";
        byte[] ods = Packed.ods(
                Packed.odsTable("S", drawn + "<table:table-header-rows>" + row + "</table:table-header-rows>"));
        assertThat(Read.bytes(ods, "header-rows 0").rows())
                .containsExactly("0.00009|5|09:30:00|TRUE|TRUE|#DIV/0!|a  b\nc");
    }
}
