package diamonddicing.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cli.Console;
import diamonddicing.cube.Aggregator;
import diamonddicing.synthetic.Recipe;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiamondFileTest {
    /** As the first release wrote it. Every later one must read it the same. */
    private static final String VERSION_1 = """
            {"format": "diamond-dicing", "version": 1,
             "source": {"kind": "file", "path": "data/t.csv", "size": 9, "crc32c": "e3069283"},
             "options": [{"name": "separator", "value": "semicolon"}, {"name": "negatives", "value": "net"}],
             "dimensions": [{"column": "a", "carats": 7.4, "pinned": false}, {"column": "b, c", "carats": 10, "pinned": true}],
             "aggregate": "sum", "measure": "m", "linked": true, "engine": "imd"}
            """;

    @TempDir
    Path folder;

    private Path saved(String json) throws IOException {
        return Files.writeString(folder.resolve("saved.diamond"), json);
    }

    @Test
    void readsVersionOne() throws IOException {
        Path table =
                Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("t.csv"), "123456789");
        DiamondFile read = DiamondFile.read(saved(VERSION_1));
        assertThat(read.settings())
                .isEqualTo(new Settings(
                        new FileSource(table, ImportOptions.DETECT.with(new Option("separator", "semicolon"))),
                        new CubeSpec(
                                List.of("a", "b, c"),
                                Aggregator.SUM,
                                "m",
                                RowRules.DEFAULT.with(new Option("negatives", "net"))),
                        List.of(new BigDecimal("7.4"), BigDecimal.TEN),
                        true,
                        Set.of(1),
                        Engine.IMD));
        assertThat(read.sourceState(Progress.NONE)).isEqualTo(DiamondFile.SourceState.SAME);
        Files.writeString(table, "123456780");
        assertThat(read.sourceState(Progress.NONE)).isEqualTo(DiamondFile.SourceState.CHANGED);
    }

    @Test
    void everyKindOfSourceComesBackAsItWasSaved() throws IOException {
        Settings onFile = DiamondFile.read(saved(VERSION_1)).settings();
        for (Settings settings : List.of(
                onFile,
                onFile.withSource(new GeneratedSource(Recipe.PAPER)),
                Sample.ALL.get(0).settings())) {
            Path file = folder.resolve("again.diamond");
            new DiamondFile(settings, Optional.empty()).write(file);
            assertThat(DiamondFile.read(file).settings()).isEqualTo(settings);
            assertThat(file).content(UTF_8).doesNotContain(folder.toString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1 | "version": 4 | newer version
            "diamond-dicing" | "other" | not a file saved by
            7.4 | "many" | “carats” should be a number
            7.4 | 1e999999 | out of range
            "imd" | "turbo" | not a choice for engine
            "negatives" | "rm" | not a known option
            "linked": true, | "linked": tru | not valid JSON at line 5
            """)
    void namesWhatIsWrongWithADamagedFile(String good, String bad, String message) throws IOException {
        Path file = saved(VERSION_1.replace(good, bad));
        assertThatThrownBy(() -> DiamondFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCopiedCommandGoesThroughAShellUnharmed() throws IOException {
        Path table = Files.writeString(
                folder.resolve("it's $HOME.csv"), "\"a, `b`\",\"c \"\"$(d)\"\"\"\nx,p\nx,q\ny,p\ny,q\nz,p\n");
        Settings settings = Settings.of(
                        new FileSource(table, ImportOptions.DETECT),
                        new CubeSpec(List.of("a, `b`", "c \"$(d)\""), Aggregator.COUNT, "", RowRules.DEFAULT))
                .withCarats(List.of(new BigDecimal("2")));
        Process shell = new ProcessBuilder(
                        "sh", "-c", "diamond() { printf '%s\\n' \"$@\"; }; " + CommandText.of(settings))
                .start();
        List<String> words =
                new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(Console.run(words, "--json").kept()).containsExactly(2, 2);
    }
}
