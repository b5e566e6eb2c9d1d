package diamonddicing.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import diamonddicing.explore.Engine;
import diamonddicing.export.Contents;
import diamonddicing.table.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiamondsTest {
    private static final Question SALES = Diamonds.of(Path.of("sample-cubes/sales.csv"))
            .dimensions("product", "city")
            .sum("sales");
    private static final Question TRIANGLE_WITH_A_TAIL = Diamonds.of(
                    List.of("a", "b", "weight"),
                    List.of(
                            List.of(1, 2, 0.5),
                            List.of(2, 3, 1.25),
                            List.of(3, 1, 2),
                            List.of(3, 4, new BigDecimal("1E-1"))))
            .network("a", "b");

    @Test
    void caratsAreDecimals() {
        try (Diamonds sales = SALES.load()) {
            assertThat(sales.dice(5, 10).total()).isEqualTo("31.4");
            assertThat(sales.dice(7.4).totals("PRODUCT")).containsOnlyKeys("Camera", "Phone");
            assertThat(sales.dice(7.41).isEmpty()).isTrue();
            assertThat(sales.kappa()).contains(new BigDecimal("7.4"));
            assertThat(sales.kappa(Map.of("city", 10))).contains(new BigDecimal("6.8"));
            assertThat(sales.kappa(Map.of("city", 99))).isEmpty();
            assertThat(sales.coreNumbers("city")).contains(entry("Paris", new BigDecimal("7.4")));
        }
    }

    @Test
    void rowsInMemoryMakeANetwork(@TempDir Path folder) {
        try (Diamonds graph = TRIANGLE_WITH_A_TAIL.load()) {
            assertThat(graph.coreNumbers("node")).hasToString("{1=2, 2=2, 3=2, 4=1}");
            assertThat(graph.dice(2).write(folder.resolve("core.csv"), Contents.RETAINED))
                    .isEqualTo(3);
            assertThat(folder.resolve("core.csv")).hasContent("a,b,weight\n1,2,0.5\n2,3,1.25\n3,1,2");
        }
        try (Diamonds graph =
                TRIANGLE_WITH_A_TAIL.sum("weight").where("weight<2").load()) {
            assertThat(graph.kappa()).contains(new BigDecimal("1.25"));
            assertThat(graph.report().rowsLeftOut()).isEqualTo(1);
        }
    }

    @Test
    void theLadderTheFrontierAndExplanationsArePublic() {
        try (Diamonds sales = SALES.load()) {
            assertThat(sales.ladder(Map.of()))
                    .last()
                    .isEqualTo(new Rung(new BigDecimal("7.4"), 6, new BigDecimal("24.6"), List.of(2L, 3L)));
            assertThat(sales.frontier(Map.of()).corners())
                    .hasSize(13)
                    .startsWith(new Frontier.Corner(new BigDecimal("16.5"), new BigDecimal("0.4"), 5));
            Explanation tv = sales.explain("product", "TV", List.of(5, 10));
            assertThat(tv.step()).hasValue(2);
            assertThat(tv.failed())
                    .containsExactly(
                            new Explanation.Shortfall("carats", new BigDecimal(5), Optional.of(new BigDecimal("3.9"))));
            assertThat(sales.dice(5, 10).sentence())
                    .isEqualTo("3 products with at least 5 in sales, in 3 cities with at least 10");
        }
    }

    @Test
    void aSizeGivesTheHighestCaratsThatKeepIt() {
        try (Diamonds sales = SALES.load()) {
            List<Rung> ladder = sales.ladder(Map.of());
            for (long products = 1; products <= 7; products++) {
                long wanted = products;
                assertThat(sales.caratsKeeping("product", wanted, Map.of()))
                        .isEqualTo(ladder.stream()
                                .filter(rung -> rung.values().get(0) >= wanted)
                                .map(Rung::carats)
                                .max(Comparator.naturalOrder()));
            }
            assertThat(sales.caratsKeepingShare(100, Map.of()))
                    .contains(ladder.get(0).carats());
            refused(() -> sales.caratsKeepingShare(101, Map.of()), "from 0% to 100%");
        }
    }

    @Test
    void requirementsAndDirectionsAreAskedFor() {
        try (Diamonds graph = TRIANGLE_WITH_A_TAIL
                .directed("a", "b")
                .require("rows>=1 per node")
                .load()) {
            assertThat(graph.dice(1, 1).values("node")).containsExactly("1", "2", "3");
            assertThat(graph.dice(0, 1).values("node")).containsExactly("1", "2", "3", "4");
            assertThat(graph.kappa(Map.of("out", 0))).contains(BigDecimal.ONE);
            assertThat(graph.dice(1, 1).idleRequirements()).containsExactly("rows>=1 per node");
        }
    }

    @Test
    void aDiamondIsProfiledComparedAndTakenApart() {
        List<List<Object>> rows = List.of(
                List.of("a", "x", 2020), List.of("a", "y", 2020), List.of("b", "x", 2021), List.of("c", "z", 2021));
        try (Diamonds shops = Diamonds.of(List.of("shop", "item", "year"), rows)
                .dimensions("shop", "item")
                .load()) {
            assertThat(shops.dice(2, 1).profile("year"))
                    .extracting(group -> group.value() + ": " + group.keptRows() + " of " + group.rows())
                    .containsExactly("2020: 2 of 2", "2021: 0 of 2");
            assertThat(shops.dice().pieces())
                    .extracting(piece -> piece.values().toString())
                    .containsExactly("{shop=[a, b], item=[x, y]}", "{shop=[c], item=[z]}");
            assertThat(shops.dice(2, 1).compare(shops.dice(1, 2)))
                    .containsExactly(
                            new Change("shop", List.of("a"), List.of(), List.of("b")),
                            new Change("item", List.of("x"), List.of("y"), List.of()));
            assertThat(shops.each("year", year -> year.dice().values("shop"))).hasToString("{2020=[a], 2021=[b, c]}");
            assertThat(shops.each("year", year -> year.dice().profile("shop").size()))
                    .hasToString("{2020=1, 2021=2}");
        }
    }

    @Test
    void misuseIsRefused() {
        refused(() -> SALES.option("negativs", "skip"), "not a known option");
        refused(() -> SALES.option("negatives", "drop"), "stop, skip, net");
        refused(() -> SALES.option("ignore-case", "no"), "takes no value");
        refused(() -> SALES.option("separator"), "takes a value");
        refused(() -> SALES.dimensions().load(), "The columns are: product, city, sales");
        refused(() -> TRIANGLE_WITH_A_TAIL.option("separator", "tab"), "files only");
        refused(() -> Diamonds.of(List.of("a", "a"), List.of()), "distinct names");
        refused(
                () -> Diamonds.of(List.of("a"), List.of(List.of(1, 2)))
                        .dimensions("a")
                        .load(),
                "Row 1 has 2 fields");
        Diamonds sales = SALES.engine(Engine.BASIC).load();
        Answer answer = sales.dice(5);
        try (sales) {
            refused(() -> sales.dice(1, 2, 3), "2 dimensions but 3");
            refused(() -> sales.dice(Double.NaN), "not a number of carats");
            refused(() -> sales.kappa(Map.of("product", 1, "city", 1)), "Every dimension is fixed");
            refused(() -> answer.values("sales"), "not one of the dimensions");
        }
        assertThat(answer.values("city")).contains("Paris");
        assertThatThrownBy(sales::kappa).isInstanceOf(IllegalStateException.class);
    }

    private static void refused(ThrowingCallable misuse, String cause) {
        assertThatThrownBy(misuse).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
