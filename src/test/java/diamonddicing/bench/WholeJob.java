package diamonddicing.bench;

import diamonddicing.table.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** All that a user waits for, from a file to an answer, put so that both we and {@link Peer} can do it. */
enum WholeJob {
    REVIEWS("Reviews, 5-core", Workload.REVIEWS),
    REVIEWS_3("Reviews, 3-core", Workload.REVIEWS, "csv", "", "", "3"),
    SORTED("Sorted ratings, 100-core", Workload.SORTED),
    SORTED_PARQUET("The same from Parquet", Workload.SORTED, "parquet", "", "", "100"),
    RATINGS("Ratings, 100-core", Workload.RATINGS),
    PARQUET("The same from Parquet", Workload.RATINGS, "parquet", "", "", "100"),
    EXPORT("The same CSV, to a CSV of the retained rows", Workload.RATINGS, "csv", "", "", "50"),
    JSON("6 million ratings in JSON Lines", Workload.RATINGS_6M, "json", "", "", "30"),
    FILTERED("6 million ratings, `rating>=4`", Workload.RATINGS_6M, "csv", "rating>=4", "", "20"),
    COMPUTED("6 million ratings, sum of `rating*rating`", Workload.RATINGS_6M, "csv", "", "rating*rating", "450"),
    SSB("SSB", Workload.SSB),
    CENSUS("Census", Workload.CENSUS),
    KJV("KJV", Workload.KJV);

    static final Path EXPORTED = Workload.FOLDER.resolve("exported.csv");

    final String title;
    final Workload workload;
    final String format;
    final String condition;
    final String measure;
    final String carats;

    WholeJob(String title, Workload workload) {
        this(title, workload, "csv", "", workload.measure, workload.carats);
    }

    WholeJob(String title, Workload workload, String format, String condition, String measure, String carats) {
        this.title = title;
        this.workload = workload;
        this.format = format;
        this.condition = condition;
        this.measure = measure;
        this.carats = carats;
    }

    Path file() {
        Path file = Workload.FOLDER.resolve(Option.spell(workload) + "." + format);
        Path csv = workload.file();
        if (!Files.exists(file)) {
            convert(csv, file);
        }
        return file;
    }

    private void convert(Path csv, Path file) {
        Path draft = file.resolveSibling("draft");
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = connection.createStatement()) {
            sql.execute("COPY (FROM read_csv('%s')) TO '%s' (FORMAT %s)".formatted(csv, draft, format));
            Files.move(draft, file);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> arguments() {
        List<String> words = new ArrayList<>(
                List.of("dice", file().toString(), "--json", "--dims", workload.dimensionList(), "--carats", carats));
        words.addAll(measure.isEmpty() ? List.of() : List.of("--aggregate", "sum", "--measure", measure));
        words.addAll(condition.isEmpty() ? List.of() : List.of("--where", condition));
        words.addAll(this == EXPORT ? List.of("--out", EXPORTED.toString(), "--verbatim") : List.of());
        return words;
    }
}
