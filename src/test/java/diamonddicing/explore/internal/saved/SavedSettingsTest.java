package diamonddicing.explore.internal.saved;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import diamonddicing.cli.Console;
import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.library.Diamonds;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file of version 1 was written by the first release's jar. All must open in every later release. */
class SavedSettingsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyFiles() throws IOException {
        for (String name :
                List.of("ratings.csv", "films.csv", "version-1.diamond", "version-2.diamond", "version-3.diamond")) {
            try (InputStream in =
                    requireNonNull(getClass().getResourceAsStream("/diamonddicing/explore/saved/" + name))) {
                Files.copy(in, folder.resolve(name));
            }
        }
    }

    @Test
    void versionOneOpensAndIsSavedUnchanged() throws IOException {
        Path old = folder.resolve("version-1.diamond");
        Console run = Console.run("dice", old, "--json");
        assertThat(run.json().at("/dimensions/1/values")).hasToString("[\"2\"]");
        assertThat(run.json().get("total").asInt()).isEqualTo(5 + 4);
        assertThat(run.err()).doesNotContain("Warning");
        Path again = folder.resolve("again.diamond");
        SavedSettings.of(SavedSettings.read(old).settings(), Progress.NONE).write(again);
        assertThat(again).hasSameTextualContentAs(old);
    }

    @Test
    void versionTwoComesBackAsItWasSaved() {
        SavedSettings saved = SavedSettings.read(folder.resolve("version-2.diamond"));
        Path again = folder.resolve("again.diamond");
        SavedSettings.of(saved.settings(), Progress.NONE).write(again);
        assertThat(SavedSettings.read(again)).isEqualTo(saved);
        assertThat(again).content().contains("\"version\" : 2", "\"films.csv\"");
        try (Diamonds films = Diamonds.of(again).load()) {
            assertThat(films.dice(films.savedCarats()).labels("film")).containsExactly("Alien", "Brazil");
        }
    }

    @Test
    void versionThreeHoldsDirectionsRequirementsTypedRowsAndAnExercise() {
        SavedSettings saved = SavedSettings.read(folder.resolve("version-3.diamond"));
        assertThat(saved.note().orElseThrow().title()).isEqualTo("Who is voted for?");
        assertThat(saved.settings().carats()).containsExactly(BigDecimal.ONE, BigDecimal.ZERO);
        assertThat(saved.settings().pinned()).containsExactly(1);
        Path again = folder.resolve("again.diamond");
        saved.write(again);
        assertThat(SavedSettings.read(again)).isEqualTo(saved);
        try (Diamonds votes = Diamonds.of(again).load()) {
            // d and e have links in one year only, and c is then left with no outgoing link.
            assertThat(votes.dice().values("node")).containsExactly("a", "b");
        }
    }

    @Test
    void aLookupThatHasMovedIsLocatedAndOneThatHasChangedIsNamed() throws IOException {
        Path saved = folder.resolve("version-2.diamond");
        Path moved = Files.move(folder.resolve("films.csv"), folder.resolve("moved.csv"));
        assertThat(Console.run("dice", saved).err())
                .contains("The lookup films.csv is not where", "--lookup film=FILE");
        Console located = Console.run("dice", saved, "--lookup", "film=" + moved);
        assertThat(located.out()).contains("Alien and Brazil");
        assertThat(located.err()).doesNotContain("has changed");

        Files.writeString(moved, Files.readString(moved).replace("Alien", "Akira"));
        assertThat(Console.run("dice", saved, "--lookup", "film=" + moved).err())
                .contains("moved.csv has changed");
        SavedSettings read = SavedSettings.read(saved);
        assertThat(read.locatedAt(read.missing().get(0), moved).changed(Progress.NONE))
                .containsExactly(moved);
    }

    @ParameterizedTest
    @CsvSource({
        "a, unit-price, blanks, keep, 1",
        "a, a-b, blanks, keep, 2",
        "a:10, b, blanks, keep, 2",
        "a, b, network, '', 2",
        "a, b, directed, '', 3",
        "a, b, require, rows>=2 per a, 3"
    })
    void aFileHasTheLowestVersionThatHoldsIt(String first, String measure, String option, String value, int version)
            throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "a,b,unit-price\n1,2,3\n");
        Settings settings = Settings.of(
                        new FileSource(table, ImportOptions.DETECT),
                        new CubeSpec(List.of(first, "b"), Aggregator.SUM, measure, RowRules.DEFAULT))
                .with(new Option(option, value))
                .withCarats(List.of(BigDecimal.TEN));
        Path file = folder.resolve("t.diamond");
        SavedSettings.of(settings, Progress.NONE).write(file);
        assertThat(file).content().contains("\"version\" : " + version);
        assertThat(SavedSettings.read(file).settings()).isEqualTo(settings);
    }

    @Test
    void pathsSavedOnWindowsOpenAnywhere() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path here = windows.getPath("C:\\work\\saved");
            assertThat(SourceJson.portablePath(windows.getPath("C:\\work\\data\\a.csv"), here))
                    .isEqualTo("../data/a.csv");
            assertThat(SourceJson.portablePath(windows.getPath("D:\\a.csv"), here))
                    .isEqualTo("D:/a.csv");
        }
    }
}
