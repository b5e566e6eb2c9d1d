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

/** A table, a cube of its first columns, and the carats to dice it at. A table is written when it is first needed. */
public enum Workload {
    REVIEWS("Reviews", 2, "", "5", out -> Tables.reviews(out, 6_000_000, 3_100_000, 400_000)),
    RATINGS("Ratings", 2, "", "100", out -> Tables.ratings(out, 20_000_000, ",")),
    SORTED("Sorted ratings", 2, "", "100", out -> Tables.sortedRatings(out, 20_000_000, 160_000, 60_000)),
    SORTED_TENTH("Sorted ratings, a tenth", 2, "", "100", out -> Tables.sortedRatings(out, 2_000_000, 16_000, 6000)),
    RATINGS_6M("Ratings, 6 million", 2, "", "30", out -> Tables.ratings(out, 6_000_000, ",")),
    PLAIN("Ratings, 100 MB", 2, "", "20", out -> Tables.ratings(out, 3_750_000, ",")),
    COLONS("The same, split by `::`", 2, "", "20", out -> Tables.ratings(out, 3_750_000, "::")),
    LATIN("The same, with a Latin-1 byte in its last row", 2, "", "20", out -> {
        Tables.ratings(out, 3_750_000, ",");
        out.add("Ren").add(new byte[] {(byte) 0xE9}).add("e,1,5.0,1000000000").endRow();
    }),
    KJV("KJV", 4, "", "14399", out -> Kjv.fourGrams(out, Integer.MAX_VALUE, Long.MAX_VALUE)),
    KJV_3000("KJV, 3,000 verses", 4, "", "1994", out -> Kjv.fourGrams(out, 3000, Long.MAX_VALUE)),
    KJV_100("KJV, 100 verses", 4, "", "362", out -> Kjv.fourGrams(out, 100, Long.MAX_VALUE)),
    KJV_TENTH("KJV, first tenth", 4, "", "2294", out -> Kjv.fourGrams(out, Integer.MAX_VALUE, 7_812_769)),
    SSB("SSB", 2, "revenue", "1270269181", out -> Tables.orders(out, 6_000_000)),
    CENSUS("Census", 27, "", "400", out -> Tables.census(out, 135_753)),
    CHAIN("Chain", 2, "", "2", out -> Tables.chain(out, 1_000_000)),
    CHAIN_TENTH("Chain, a tenth", 2, "", "2", out -> Tables.chain(out, 100_000)),
    FEW_RATINGS("Ratings, 100,000", 2, "", "10", out -> Tables.ratings(out, 100_000, 610, 9700, ",")),
    NODES_2000("2,000 nodes and 20,000 rows", 2, "", "10", out -> Tables.ratings(out, 20_000, 1200, 800, ",")),
    LARGEST("365 million cells", 4, "", "0", out -> Tables.words(out, 366_000_000));

    static final Path FOLDER = Path.of(System.getProperty("benchmark.tables", "target/benchmark-tables"))
            .toAbsolutePath();

    final String title;
    final int dimensions;
    final String measure;
    final String carats;
    private final Generator generator;

    private interface Generator {
        void write(RowText out) throws IOException;
    }

    Workload(String title, int dimensions, String measure, String carats, Generator generator) {
        this.title = title;
        this.dimensions = dimensions;
        this.measure = measure;
        this.carats = carats;
        this.generator = generator;
    }

    Path file() {
        Path file = FOLDER.resolve(Option.spell(this) + ".csv");
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(FOLDER);
                AtomicFile.write(file, stream -> {
                    try (RowText out = new RowText(stream)) {
                        generator.write(out);
                    }
                });
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> positions() {
        return IntStream.rangeClosed(1, dimensions).mapToObj(String::valueOf).toList();
    }

    String dimensionList() {
        return String.join(",", positions());
    }

    public Settings settings() {
        CubeSpec spec = new CubeSpec(
                positions(), measure.isEmpty() ? Aggregator.COUNT : Aggregator.SUM, measure, RowRules.DEFAULT);
        return Settings.of(new FileSource(file(), ImportOptions.DETECT), spec)
                .withCarats(List.of(new BigDecimal(carats)))
                .withLinked(true);
    }

    /** The command line for {@code dice} or {@code kappa}. */
    List<String> arguments(String command) {
        List<String> words = new ArrayList<>(List.of(command, file().toString(), "--json", "--dims", dimensionList()));
        words.addAll(measure.isEmpty() ? List.of() : List.of("--aggregate", "sum", "--measure", measure));
        words.addAll(command.equals("dice") ? List.of("--carats", carats) : List.of());
        return words;
    }
}
