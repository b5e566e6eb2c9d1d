package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.SharedData;
import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RowRules;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PublishedAnswersInWindowTest extends WindowTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            paper/census-c1.csv.gz; 27; ; COUNT; ; 672; A diamond of 226 values; 57,536
            real/movielens-small-ratings.csv; 2; ; COUNT; ; 56; A 132 × 165 diamond; 12,375
            real/movielens-small-ratings.csv; 2; ; SUM; rating; 209; A 140 × 162 diamond; 12,437
            real/faa-birdstrikes.csv; 0; Airport Name,Wildlife Species,Aircraft Airline Operator; COUNT; ; 31; A 29 × 11 × 17 diamond; 1,188
            real/lahman-BattingPost.csv; 0; playerID,teamID,yearID; SUM; H; 57; An 8 × 3 × 7 diamond; 48
            paper/ssb.csv.xz; 2; ; SUM; revenue; 1,579,676,855; A 2,183 × 1,997 diamond; 894,855
            """)
    void findsKappa(
            String file,
            int firstColumns,
            String named,
            Aggregator aggregator,
            String measure,
            String kappa,
            String size,
            String cells) {
        List<String> dimensions = named == null
                ? IntStream.rangeClosed(1, firstColumns)
                        .mapToObj(String::valueOf)
                        .toList()
                : List.of(named.split(","));
        open(Settings.of(
                new FileSource(SharedData.unpacked(file), ImportOptions.DETECT),
                new CubeSpec(dimensions, aggregator, measure == null ? "" : measure, RowRules.DEFAULT)));
        press("#find-kappa");
        assertThat(List.of(text("#carats-0"), text("#headline"))).containsExactly(kappa, size);
        assertThat(text("#share")).startsWith(cells + " of ");
    }
}
