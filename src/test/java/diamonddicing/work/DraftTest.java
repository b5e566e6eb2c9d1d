package diamonddicing.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
    @TempDir
    Path folder;

    @TempDir
    Path home;

    /** With no argument it sweeps. With a file it dies while writing that, as if killed. */
    static final class OtherProcess {
        public static void main(String[] args) throws IOException {
            ScratchFolder.sweep();
            for (String file : args) {
                AtomicFile.write(Path.of(file), out -> Runtime.getRuntime().halt(9));
            }
        }
    }

    @Test
    void theNextStartRemovesWhatAKilledWriteLeft() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("core.csv"), "old");
        Files.writeString(folder.resolve(".mine.part"), "the user's own");
        assertThat(run(file.toString())).isEqualTo(9);
        assertThat(folder.toFile().list()).hasSize(3);

        assertThat(run()).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("core.csv", ".mine.part");
        assertThat(file).hasContent("old");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aFileThatIsHeldOpenIsLeftAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("core.csv"), "old");
        try (InputStream held = new FileInputStream(file.toFile())) {
            assertThatThrownBy(() -> AtomicFile.write(file, out -> out.write('n')))
                    .hasMessageContaining("another program has it open");
            assertThat(held).hasContent("old");
        }
        assertThat(folder.toFile().list()).containsExactly("core.csv");
    }

    private int run(String... args) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), OtherProcess.class.getName());
        process.command().addAll(List.of(args));
        process.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process.environment().put("DIAMOND_HOME", home.toString());
        return process.start().waitFor();
    }
}
