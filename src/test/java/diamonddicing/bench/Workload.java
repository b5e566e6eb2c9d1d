package diamonddicing.bench;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.work.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table, a cube of it, and the carats to dice it at. Tables are written under {@code target} when first needed. */
public enum Workload {
    KJV("KJV", 4, "", "14399", out -> Tables.fourGrams(out, Integer.MAX_VALUE, Long.MAX_VALUE)),
    KJV_TENTH("KJV, first tenth", 4, "", "2294", out -> Tables.fourGrams(out, Integer.MAX_VALUE, 7_812_769)),
    KJV_3000("KJV, 3,000 verses", 4, "", "1994", out -> Tables.fourGrams(out, 3000, Long.MAX_VALUE)),
    KJV_100("KJV, 100 verses", 4, "", "362", out -> Tables.fourGrams(out, 100, Long.MAX_VALUE)),
    SSB("SSB", 2, "revenue", "1579676855", out -> Tables.unpack(out, "ssb.csv.xz")),
    CENSUS("Census", 27, "", "672", out -> Tables.unpack(out, "census-c1.csv.gz")),
    WIDE("500,000 users", 2, "", "10", Tables::manyUsers),
    CHAIN("Chain", 2, "", "2", out -> Tables.chain(out, 1_000_000)),
    CHAIN_TENTH("Chain, a tenth", 2, "", "2", out -> Tables.chain(out, 100_000));

    private static final Path FOLDER = Path.of("target", "benchmark-tables");

    final String title;
    final int dimensions;
    final String measure;
    final String carats;
    private final AtomicFile.Contents contents;

    Workload(String title, int dimensions, String measure, String carats, AtomicFile.Contents contents) {
        this.title = title;
        this.dimensions = dimensions;
        this.measure = measure;
        this.carats = carats;
        this.contents = contents;
    }

    Path file() {
        Path file = FOLDER.resolve(Option.spell(this) + ".csv").toAbsolutePath();
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(FOLDER);
                AtomicFile.write(file, contents);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Settings settings() {
        List<String> columns =
                IntStream.rangeClosed(1, dimensions).mapToObj(String::valueOf).toList();
        CubeSpec spec =
                new CubeSpec(columns, measure.isEmpty() ? Aggregator.COUNT : Aggregator.SUM, measure, RowRules.DEFAULT);
        return Settings.of(new FileSource(file(), ImportOptions.DETECT), spec)
                .withCarats(List.of(new BigDecimal(carats)))
                .withLinked(true);
    }

    /** The command line for {@code dice} or {@code kappa}. */
    List<String> arguments(String command) {
        List<String> words =
                new ArrayList<>(List.of(command, file().toString(), "--json", "--dims", "1-" + dimensions));
        words.addAll(measure.isEmpty() ? List.of() : List.of("--aggregate", "sum", "--measure", measure));
        words.addAll(command.equals("dice") ? List.of("--carats", carats) : List.of());
        return words;
    }
}
