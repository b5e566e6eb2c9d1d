package diamonddicing.gui.exporting;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.gui.WindowTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableExportsTest extends WindowTest {
    @Test
    void writesTheRowsOfTheDiamondOnShow() throws IOException {
        interact(() -> explorer().change(explorer().settings().withCarats(List.of(new BigDecimal("7.4")))));
        Path retained = pick(folder.resolve("retained.csv"));
        choose("#export", "Retained rows…");
        assertThat(Files.readAllLines(retained)).hasSize(1 + 6).startsWith("\uFEFFproduct,city,sales");

        choose("#export", "Format of rows and values", "CSV, verbatim, for programs");
        Path dropped = pick(folder.resolve("dropped.csv"));
        choose("#export", "Dropped rows…");
        assertThat(Files.readAllLines(dropped)).hasSize(1 + 24).startsWith("product,city,sales");
    }

    @Test
    void neverReplacesTheSource() throws IOException {
        String table = "who,what\nann,tea\nbob,jam\n";
        Path source = write("shops.csv", table);
        open(source);
        pick(source);
        choose("#export", "All rows, flagged…");
        assertThat(text("#message")).contains("never replaced");
        assertThat(source).hasContent(table);
    }
}
