package diamonddicing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.Main;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SmallHeapTest {
    /** Just under the limit on distinct values in 256 MB. */
    private static final int USERS = 850_000;

    private static final int VISITS = 8;

    @TempDir
    Path folder;

    @Test
    void findsKappaWithAsManyValuesAsTheLimitAllows() throws IOException {
        Path file = folder.resolve("visits.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("user,item\n");
            // Every user has as many items as any other, and every item has more users, so nothing falls until all
            // does.
            for (int visit = 0; visit < USERS * VISITS; visit++) {
                out.write("user" + visit / VISITS + ",item" + visit % 20_000 + "\n");
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "kappa",
                        file.toString(),
                        "--dims",
                        "user,item")
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("κ = 8,", "6,800,000 of 6,800,000 cells");
    }
}
