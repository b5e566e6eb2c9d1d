package diamonddicing.explore;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Table;
import diamonddicing.table.TableReader;
import diamonddicing.work.Progress;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** One of the tables that come with the app, by its file name in {@code sample-cubes}. */
public record SampleSource(String fileName) implements Source {
    @Override
    public String title() {
        return fileName;
    }

    @Override
    public Dataset open() {
        return new TableDataset(this::read);
    }

    private Table read(Progress progress) {
        Path copy = ScratchFolder.get().resolve(UUID.randomUUID() + ".csv");
        try (InputStream bundled = SampleSource.class.getResourceAsStream("/diamonddicing/samples/" + fileName)) {
            if (bundled == null) {
                throw new InputException("There is no sample called “" + fileName + "”.");
            }
            Files.copy(bundled, copy);
            return TableReader.read(copy, ImportOptions.DETECT, progress);
        } catch (IOException e) {
            throw InputException.of("write", copy, e);
        } finally {
            ScratchFolder.delete(copy);
        }
    }
}
