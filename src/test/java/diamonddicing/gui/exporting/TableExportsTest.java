package diamonddicing.gui.exporting;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.gui.WindowTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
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
    @Tag("slow")
    void writesLikeTheSourceRenumberedAndCoreNumbers() throws IOException {
        open(write("seen.inter", "user\titem\nann\ttea\nann\tjam\nbob\ttea\nbob\tjam\ncy\ttea\n"));
        enter("#carats-0", "2");
        choose("#export", "Format of rows and values", "Text like the source file");
        choose("#export", "Format of rows and values", "Number the retained rows’ values from 0, with a map");
        Path retained = pick(folder.resolve("core.inter"));
        choose("#export", "Retained rows…");
        assertThat(Files.readAllLines(retained))
                .containsExactlyInAnyOrder("user\titem", "0\t0", "0\t1", "1\t0", "1\t1");
        assertThat(folder.resolve("core.inter.map.csv"))
                .content()
                .contains("ann", "jam")
                .doesNotContain("cy");

        Path cores = pick(folder.resolve("cores.csv"));
        choose("#export", "Core numbers…");
        assertThat(Files.readAllLines(cores)).contains("dimension,value,survives_up_to", "user,ann,2", "user,cy,1");
    }

    @Test
    @Tag("slow")
    void renumberingEndsWithItsFile() throws IOException {
        open(write("first.csv", "who,what\nann,tea\nbob,jam\n"));
        choose("#export", "Format of rows and values", "Number the retained rows’ values from 0, with a map");
        open(write("next.csv", "who,what\ncy,tea\ncy,jam\ndee,tea\ndee,jam\n"));
        Path retained = pick(folder.resolve("retained.csv"));
        choose("#export", "Retained rows…");
        assertThat(Files.readAllLines(retained)).contains("cy,tea");
        assertThat(folder.resolve("retained.csv.map.csv")).doesNotExist();

        Path graph = pick(folder.resolve("next.gexf"));
        choose("#export", "Graph", "GEXF, for Gephi…");
        assertThat(graph).content().contains("source=\"who:cy\" target=\"what:tea\"");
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
