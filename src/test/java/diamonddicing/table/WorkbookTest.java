package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> filler) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", null)) {
            filler.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (!cells[column].equals("")) {
                sheet.value(row, column, (String) cells[column]);
            }
        }
    }

    @Test
    void cellsReadAsTheyAreShown() throws IOException {
        Read read = Read.bytes(workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sales");
            row(sheet, 0, "Sales report");
            row(sheet, 2, "id", "when", "n");
            row(sheet, 3, "007", 45366, new BigDecimal("3.3999999999999999"));
            row(sheet, 4, 1234567890123456789L, 45366.5, new BigDecimal("1.5E+3"));
            row(sheet, 6, "x_x000D_y", 45367);
            sheet.range(3, 1, 6, 1).style().format("dd/mm/yyyy").set();
            sheet.style(4, 2).format("[Red]0.0 \"days\"").set();
        }));
        assertThat(read.all())
                .isEqualTo(
                        "id|when|n / 007|2024-03-15|3.4 / 1234567890123456789|2024-03-15 12:00:00|1500 / x\ry|2024-03-16|");
        assertThat(read.lines()).containsExactly(4L, 5L, 7L);
    }

    @Test
    void mergedLabelsAreCopiedDownAndMergedAmountsAreNot() throws IOException {
        Read read = Read.bytes(workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sales");
            row(sheet, 0, "item", "city", "n");
            row(sheet, 1, "TV", "Paris", 5);
            row(sheet, 2, "", "Rome");
            row(sheet, 3, "", "Oslo", 1);
            sheet.range(1, 0, 2, 0).merge();
            sheet.range(1, 2, 2, 2).merge();
        }));
        assertThat(read.rows()).containsExactly("TV|Paris|5", "TV|Rome|", "|Oslo|1");
    }

    @Test
    void theFirstSheetWithATableIsReadAndTheOthersAreOffered() throws IOException {
        byte[] bytes = workbook(book -> {
            row(book.newWorksheet("Cover"), 0, "Read me");
            for (String name : List.of("North", "South")) {
                Worksheet sheet = book.newWorksheet(name);
                row(sheet, 0, "region", "n");
                row(sheet, 1, name, 1);
            }
        });
        assertThat(Read.bytes(bytes).rows()).containsExactly("North|1");
        assertThat(Read.bytes(bytes).fixes()).containsExactly("sheet South");
        assertThat(Read.bytes(bytes, "sheet south").rows()).containsExactly("South|1");
        assertThat(Read.bytes(bytes, "sheet 3").rows()).containsExactly("South|1");
        assertThatThrownBy(() -> Read.bytes(bytes, "sheet West")).hasMessageContaining("Cover, North, South");
        assertThatThrownBy(() -> Read.bytes(Arrays.copyOf(bytes, bytes.length / 2)))
                .hasMessageContaining("damaged");
    }

    @Test
    void aFormulaWithNoResultDrawsAWarning() throws IOException {
        Read read = Read.bytes(workbook(book -> {
            Worksheet sheet = book.newWorksheet("Sales");
            row(sheet, 0, "item", "n");
            row(sheet, 1, "TV", 2);
            row(sheet, 2, "Radio");
            sheet.formula(2, 1, "B2*2");
        }));
        assertThat(read.reading().warnings()).singleElement().asString().contains("No result is stored for 1 formula");
    }
}
