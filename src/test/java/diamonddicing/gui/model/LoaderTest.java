package diamonddicing.gui.model;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RowRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class LoaderTest {
    @RegisterExtension
    private final ManualScheduler scheduler = new ManualScheduler();

    private final List<Loaded> loads = new ArrayList<>();
    private final List<Throwable> failures = new ArrayList<>();
    private final Loader loader = new Loader(
            new Jobs(scheduler, () -> {}, failures::add),
            Loaded.of(Sample.ALL.get(0).settings()));

    @TempDir
    private Path folder;

    @AfterEach
    void close() {
        loader.close();
    }

    private Path table(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), "a,b,m\n" + rows);
    }

    private void ask(Path file, Aggregator aggregator, Loader.Reading reading) {
        CubeSpec spec = new CubeSpec(List.of("a", "b"), aggregator, "m", RowRules.DEFAULT);
        Settings settings = Settings.of(new FileSource(file, ImportOptions.DETECT), spec);
        loader.load(settings, false, reading, loads::add, failures::add);
    }

    private List<Long> totals() {
        scheduler.settle();
        return loads.stream().map(load -> load.cells().totals().total()).toList();
    }

    @Test
    void aNewerRequestWinsEvenOverALoadThatHasEnded() throws IOException {
        ask(table("one.csv", "x,p,1\n"), Aggregator.SUM, Loader.Reading.AFRESH);
        scheduler.deliver();
        scheduler.work();
        ask(table("two.csv", "x,p,2\n"), Aggregator.SUM, Loader.Reading.AFRESH);
        scheduler.deliver();
        assertThat(loader.pending().orElseThrow().source().title()).isEqualTo("two.csv");
        assertThat(totals()).containsExactly(2L);
        assertThat(loader.pending()).isEmpty();
    }

    @Test
    void onlyAFreshReadingSeesThatTheFileChanged() throws IOException {
        Path file = table("t.csv", "x,p,3\n");
        ask(file, Aggregator.COUNT, Loader.Reading.AFRESH);
        assertThat(loader.isOpening()).isTrue();
        scheduler.settle();
        table("t.csv", "x,p,3\ny,p,40\n");
        ask(file, Aggregator.SUM, Loader.Reading.AS_SHOWN);
        assertThat(loader.isOpening()).isFalse();
        scheduler.settle();
        ask(file, Aggregator.SUM, Loader.Reading.AFRESH);
        assertThat(totals()).containsExactly(1L, 3L, 43L);
    }

    @Test
    void aSecondTryDoesNotReadTheSourceAgain() throws IOException {
        Path file = table("t.csv", "x,p,-3\ny,p,5\n");
        ask(file, Aggregator.SUM, Loader.Reading.AFRESH);
        assertThat(totals()).isEmpty();
        assertThat(failures).singleElement().asString().contains("negative");
        Files.delete(file);
        ask(file, Aggregator.MAX, Loader.Reading.AS_TRIED);
        assertThat(totals()).containsExactly(5L);
    }

    @Test
    void aStoppedLoadGivesNeitherResultNorFailure() {
        ask(folder.resolve("missing.csv"), Aggregator.COUNT, Loader.Reading.AFRESH);
        scheduler.deliver();
        scheduler.work();
        loader.stop();
        assertThat(totals()).isEmpty();
        assertThat(failures).isEmpty();
    }
}
