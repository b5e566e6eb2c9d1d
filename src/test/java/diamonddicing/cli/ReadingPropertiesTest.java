package diamonddicing.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.cli.RandomOrders.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Profile, each, pieces and compare against their definitions. */
@Tag("slow")
class ReadingPropertiesTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 40));
    }

    private static String column(long seed) {
        return seed % 2 == 0 ? "shop" : "tags";
    }

    private JsonNode answer(String command, RandomOrders orders, String... flags) throws IOException {
        return Console.run(command, orders.arguments(folder.resolve("t.csv")), List.of(flags), "--json")
                .json();
    }

    private static List<String> groups(List<Row> rows, String column) {
        return rows.stream()
                .flatMap(row -> RandomOrders.groups(row, column).stream())
                .distinct()
                .sorted(Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static List<Row> in(List<Row> rows, String column, String group) {
        return rows.stream()
                .filter(row -> RandomOrders.groups(row, column).contains(group))
                .toList();
    }

    private static TreeSet<String> listed(JsonNode answer, String key) {
        return answer.get("dimensions")
                .valueStream()
                .flatMap(dimension -> dimension.get(key).valueStream())
                .map(JsonNode::asText)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String told(JsonNode node, String... keys) {
        return Stream.of(keys).map(key -> node.path(key).asText()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aProfileCountsTheRowsOfEachGroup(long seed) throws IOException {
        RandomOrders orders = RandomOrders.of(seed);
        String column = column(seed);
        JsonNode profile = answer("profile", orders, "--by", column);

        assertThat(profile.get("groups")
                        .valueStream()
                        .map(group -> told(group, "value", "rows", "keptRows", "total", "keptTotal")))
                .containsExactlyElementsOf(groups(orders.used(), column).stream()
                        .map(group -> {
                            List<Row> all = in(orders.used(), column, group);
                            List<Row> kept = in(orders.kept(), column, group);
                            return group + " " + all.size() + " " + kept.size() + " "
                                    + (orders.hasMeasure() ? orders.total(all) + " " + orders.total(kept) : " ");
                        })
                        .toList());
        assertThat(told(profile.get("after"), "rows", "cells"))
                .isEqualTo(orders.kept().size() + " " + orders.cells(orders.kept()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachGroupHasTheDiamondOfItsRowsAlone(long seed) throws IOException {
        RandomOrders orders = RandomOrders.of(seed);
        String column = column(seed + 1);
        JsonNode each = answer("dice", orders, "--each", column);

        assertThat(each.get("groups")
                        .valueStream()
                        .map(group -> told(group, "value", "cells", "total") + listed(group, "values")))
                .containsExactlyElementsOf(groups(orders.rows(), column).stream()
                        .filter(group -> !orders.with(in(orders.rows(), column, group))
                                .used()
                                .isEmpty())
                        .map(group -> {
                            List<Row> kept = orders.with(in(orders.rows(), column, group))
                                    .kept();
                            return group + " " + orders.cells(kept) + " " + orders.total(kept)
                                    + RandomOrders.values(kept);
                        })
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void piecesAreWhatSharedValuesJoin(long seed) throws IOException {
        RandomOrders whole = RandomOrders.of(seed);
        RandomOrders orders = whole.with(whole.rows().stream().limit(12).toList());
        List<String> question = orders.arguments(folder.resolve("t.csv"));
        List<String> expected = orders.pieces().stream()
                .sorted(Comparator.comparingLong((List<Row> piece) -> -orders.cells(piece))
                        .thenComparingLong(piece -> -orders.total(piece))
                        .thenComparing(piece -> RandomOrders.values(piece).first()))
                .map(piece -> orders.cells(piece) + " " + orders.total(piece) + RandomOrders.values(piece))
                .toList();

        assertThat(Console.run("pieces", question, "--json")
                        .json()
                        .get("pieces")
                        .valueStream()
                        .map(piece -> told(piece, "cells", "total") + listed(piece, "values")))
                .containsExactlyElementsOf(expected);
        JsonNode largest =
                Console.run("dice", question, "--largest-piece", "--json").json();
        assertThat(told(largest, "cells", "total") + listed(largest, "values"))
                .isEqualTo(expected.isEmpty() ? "0 0[]" : expected.get(0));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aComparisonListsWhoStayedLeftAndEntered(long seed) throws IOException {
        RandomOrders all = RandomOrders.of(seed);
        int third = all.rows().size() / 3;
        RandomOrders before = all.with(all.rows().subList(0, 2 * third));
        RandomOrders after = all.with(all.rows().subList(third, all.rows().size()));
        JsonNode changes = Console.run(
                        "compare",
                        before.saved(folder.resolve("a.csv")),
                        after.saved(folder.resolve("b.csv")),
                        "--json")
                .json();

        TreeSet<String> was = RandomOrders.values(before.kept());
        TreeSet<String> is = RandomOrders.values(after.kept());
        assertThat(listed(changes, "stayed"))
                .containsExactlyElementsOf(was.stream().filter(is::contains).toList());
        assertThat(listed(changes, "left"))
                .containsExactlyElementsOf(
                        was.stream().filter(value -> !is.contains(value)).toList());
        assertThat(listed(changes, "entered"))
                .containsExactlyElementsOf(
                        is.stream().filter(value -> !was.contains(value)).toList());
    }
}
