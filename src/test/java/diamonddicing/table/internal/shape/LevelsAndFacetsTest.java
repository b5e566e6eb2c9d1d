package diamonddicing.table.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Cube;
import diamonddicing.dice.Algorithm;
import diamonddicing.explore.SampleSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.Drill;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Preview;
import diamonddicing.table.RollUp;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.Rule;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsAndFacetsTest {
    private static final String SALES = "city|state|country|product|day|age / "
            + IntStream.range(0, 240)
                    .mapToObj(row -> String.join(
                            "|",
                            "c" + row % 12,
                            "s" + row % 12 / 2,
                            "k" + row % 12 / 6,
                            "p" + row % 7,
                            LocalDate.of(2024, 1, 1).plusDays(row).toString(),
                            String.valueOf(row % 77)))
                    .collect(Collectors.joining(" / "));

    private final Table table = Shaped.table(SALES);

    @AfterEach
    void close() {
        table.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "city; state country; ''", "state; country; city", "country; ''; state city",
                "day:month; day:quarter day:year; day:day day",
                        "day; day:day day:month day:quarter day:year day:weekday; ''", "age:10; age:20; age:5 age"
            })
    void findsTheLevelsAboveAndBelow(String dimension, String up, String down) {
        Levels levels = Levels.of(table, Shaped.spec(dimension, ""), dimension, Progress.NONE);
        assertThat(Stream.of(levels.up(), levels.down())
                        .map(side -> side.stream().map(Level::text).collect(Collectors.joining(" "))))
                .containsExactly(up, down);
    }

    @Test
    void aFacetCountsTheRowsThatOtherFiltersKeep() {
        RowRules rules =
                Shaped.spec("city", "", "where country=k0", "keep state=s0").rules();
        assertThat(Facet.of(table, rules, "state", "", Progress.NONE).values())
                .containsExactly(new Facet.Value("s0", 40), new Facet.Value("s1", 40), new Facet.Value("s2", 40));
        assertThat(Facet.of(table, rules, "state", "S2", Progress.NONE).values())
                .containsExactly(new Facet.Value("s2", 40));
    }

    @ParameterizedTest
    @ValueSource(strings = {"age", "day"})
    void eachBinHoldsTheRowsThatItsRangeKeeps(String column) {
        List<Histogram.Bin> bins =
                Facet.of(table, RowRules.DEFAULT, column, "", Progress.NONE).bins();
        assertThat(bins.stream().mapToLong(Histogram.Bin::rows).sum()).isEqualTo(240);
        for (Histogram.Bin bin : List.of(bins.get(0), bins.get(9), bins.get(bins.size() - 1))) {
            assertThat(Shaped.of(
                                    SALES,
                                    "city",
                                    "",
                                    "where " + column + ">=" + bin.from(),
                                    "where " + column + "<" + bin.to())
                            .report()
                            .rowsUsed())
                    .isEqualTo(bin.rows());
        }
    }

    @Test
    void findsAValuesRows() {
        ValueRows rows =
                ValueRows.of(table, Shaped.spec("state,product", "", "where product=p0"), 0, "s0", 2, Progress.NONE);
        assertThat(rows.count())
                .isEqualTo(IntStream.range(0, 240)
                        .filter(row -> row % 12 < 2 && row % 7 == 0)
                        .count());
        assertThat(rows.first()).extracting(Preview.Row::line).containsExactly(2L, 51L);
    }

    @Test
    void drillingKeepsJustTheDiamondsRows() {
        String text = "city|state|good / a|x|1 / b|x|2 / c|y|1 / c|y|2 / d|z|1 / a|x|3";
        try (Table small = Shaped.table(text)) {
            Settings settings = Settings.of(new SampleSource("unread"), Shaped.spec("state,good", ""))
                    .withCarats(List.of(BigDecimal.valueOf(2)));
            Settings inside;
            try (Cube cube = RollUp.of(small, settings.spec(), Progress.NONE).cube()) {
                inside = Drill.into(
                        settings,
                        Algorithm.TUNED.on(cube).dice(new long[] {2, 2}, Progress.NONE),
                        small.columns(),
                        List.of("city", "good"));
            }
            assertThat(inside.carats()).containsExactly(BigDecimal.ZERO, BigDecimal.valueOf(2));
            try (Cube cube = RollUp.of(small, inside.spec(), Progress.NONE).cube()) {
                assertThat(cube.axes().dimension(0).values()).containsExactly("a", "b", "c");
                assertThat(cube.totals().total()).isEqualTo(4);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "City", "1", " CITY "})
    void aDrillLetsNoDroppedValueBackIn(String typed) {
        try (Table small = Shaped.table("city|good / a|x / a|y / b|x / b|y / c|x / d|y")) {
            CubeSpec spec = Shaped.spec(
                    "city,good", "", "keep " + typed + "=a", "keep " + typed + "=b", "keep " + typed + "=c");
            CubeSpec inside;
            try (Cube cube = RollUp.of(small, spec, Progress.NONE).cube()) {
                inside = Drill.into(
                                Settings.of(new SampleSource("sales"), spec),
                                Algorithm.TUNED.on(cube).dice(new long[] {2, 2}, Progress.NONE),
                                small.columns(),
                                spec.dimensions())
                        .spec();
            }
            try (Cube cube = RollUp.of(small, inside, Progress.NONE).cube()) {
                assertThat(cube.axes().dimension(0).values()).containsExactly("a", "b");
            }
        }
    }

    @Test
    void anInstantIsNoLevelBelowAUser() {
        String rows = IntStream.range(0, 120)
                .mapToObj(row -> "u" + row / 12 + "|" + (1_500_000_000 + row / 3 * 1000) + "|s" + row / 4)
                .collect(Collectors.joining(" / "));
        try (Table ratings = Shaped.table("userId|timestamp|session / " + rows)) {
            assertThat(Levels.of(ratings, Shaped.spec("userId", ""), "userId", Progress.NONE)
                            .down())
                    .containsExactly(Level.of("session"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2011-06-10, 2011-06-20, d<=2011-06, ALL",
        "2011-06-25, 2011-07-05, d<=2011-06, SOME",
        "2011-07-01, 2011-07-11, d<=2011-06, NONE",
        "2011-06-10, 2011-06-20, d<2011-06, NONE",
        "2011-06-10, 2011-06-20, d>2011-06, NONE",
        "2011-06-10, 2011-06-20, d>=2011-06, ALL",
        "2011-12-22, 2012-01-01, d<=2011, ALL",
        "2011-06-10, 2011-06-20, d<=19/06/2011, ALL",
        "2, 3, d>2, SOME",
        "2, 3, d>=3, NONE",
        "2, 3, d<3, ALL",
        "2, 3, d<=2, SOME"
    })
    void aBarIsGreyOnlyIfNoneOfItPasses(String from, String to, String bound, Histogram.Cover cover) {
        Condition condition = (Condition) Rule.parse(RowOption.WHERE.of(bound), Names.of(List.of("d")));
        assertThat(new Histogram.Bin(from, to, 1).within(List.of(condition))).isEqualTo(cover);
    }

    @Test
    void aColumnIsSummarised() {
        try (Table small = Shaped.table("city|n / a|1 / b|2 / |2 / c|1 / d|1")) {
            assertThat(ColumnSummary.allOf(small, RowRules.DEFAULT, Progress.NONE))
                    .map(column -> column.words() + " " + column.examples())
                    .containsExactly("text, 4 values [a, b, c]", "numbers, 2 values [1, 2]");
        }
    }
}
