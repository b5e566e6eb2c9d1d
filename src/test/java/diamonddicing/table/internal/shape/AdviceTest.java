package diamonddicing.table.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.advice.ListFields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Advice is given where it is earned, and following it gives the right totals. */
class AdviceTest {
    /** The rules of a notice's first fix, as {@link Shaped} takes them. */
    private static List<String> fix(Notice notice) {
        return notice.fixes().stream()
                .limit(1)
                .flatMap(fix -> fix.options().stream())
                .map(option -> (option.name() + " " + option.value()).strip())
                .toList();
    }

    private static List<String> fixes(Shaped shaped) {
        return shaped.report().warnings().stream()
                .flatMap(warning -> fix(warning).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "uid|iid, true, false",
        "s|d, true, false",
        "x1|x2, true, false",
        "s|d, false, true",
        "source|target, true, true",
        "FromNodeId|ToNodeId, true, true",
        "node_1|node_2, true, true",
        "start_year|end_year, true, false"
    })
    void smallNumbersAreANetworkOnlyOnEvidence(String header, boolean withLoops, boolean offered) {
        Random random = new Random(1);
        String rows = IntStream.range(0, 600)
                .mapToObj(row -> List.of(random.nextInt(40), random.nextInt(40)))
                .filter(pair -> withLoops || !pair.get(0).equals(pair.get(1)))
                .map(pair -> " / " + pair.get(0) + "|" + pair.get(1))
                .collect(Collectors.joining());
        Shaped shaped = Shaped.of(header + rows, "1,2", "");
        assertThat(fixes(shaped)).isEqualTo(offered ? List.of("network") : List.of());
        assertThat(shaped.warnings().contains("?")).isEqualTo(offered);
    }

    @Test
    void linksListedBothWaysAreAnnounced() {
        String links = "a|b|w / x|y|5 / y|x|5 / y|z|2 / z|y|2 / x|z|1";
        assertThat(fixes(Shaped.of(links, "a,b", "w", "network"))).containsExactly("both-ways once");
        Shaped once = Shaped.of(links, "a,b", "w", "network", "both-ways once");
        assertThat(once.totals()).isEqualTo(Map.of("x", "6", "y", "7", "z", "3"));
        assertThat(once.warnings() + Shaped.of(links, "a,b", "w", "directed").warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            a|b # b|c|d # c # a|d                                                 ! '|'
            a; b # b; c; d # c # a; d                                             ! ;
            a; b;1 # b;1; c; d # c # a; d                                         ! '; '
            a, b # b, c, d # c # d, a                                             ! ','
            Doe, Jane # Doe, John # Roe, Jane # Poe, Ann                          !
            Paris, TX # Paris, Paris, France # Austin, TX # Rome, NY # Troy, NY   !
            k_A; p_B # k_A; p_B; c_C # k_A; p_D # k_E; p_F; c_G                   !
            1,200 # 1,200,200 # 200,100 # 100,200,100                             !
            """)
    void listsAreToldFromNamesAndLineages(String fields, String separator) {
        assertThat(ListFields.separator(List.of(fields.split(" # "))).orElse(null))
                .isEqualTo(separator);
    }

    @Test
    void aCountedColumnOfListsIsOfferedASplit() {
        String table = "id|tags / x|a;b / x|b;c;d / y|d;a / y|c";
        assertThat(fixes(Shaped.of(table, "id", "", "require distinct(tags)>=2 per id")))
                .containsExactly("split tags=;");
        assertThat(fixes(Shaped.of(table, "tags", "", "split tags=;"))).isEmpty();
    }

    @Test
    void marksAmongNumericCodesMayBeMissingValues() {
        String codes = "code / 1 / 1 / 2 / 2 / 2 / 3 / 3 / 3 / NA / \\N";
        List<String> fixes = fixes(Shaped.of(codes, "code", ""));
        assertThat(Shaped.of(codes, "code", "", fixes.toArray(String[]::new)).totals())
                .containsOnlyKeys("1", "2", "3");
        assertThat(Shaped.of("country / FR / NA / ZA", "country", "").warnings())
                .isEmpty();
    }

    @Test
    void aFieldOnFirstLinesIsNoticedWhereverItIsUsed() {
        String lines = "order|status|item|note / 1|paid|a| / 1||b|x / 2|open|a|y / 2||b| / 3|paid|b|z / 3||a|";
        assertThat(fixes(Shaped.of(lines, "order,item", "", "where status=paid")))
                .containsExactly("fill-down status per order");
        assertThat(fixes(Shaped.of(lines, "status,item", ""))).containsExactly("fill-down status per order");
        assertThat(fixes(Shaped.of(lines, "note,item", ""))).isEmpty();
        assertThat(fixes(Shaped.of(lines, "order,item", ""))).isEmpty();
    }

    @Test
    void aPercentageInAFormulaIsMendedAndNotLeftOut() {
        String prices = "item|off|price / x|12.5%|80 / y|0%|50";
        Notice refusal = catchThrowableOfType(InputException.class, () -> Shaped.of(prices, "item", "price*(1-off)"))
                .notice();
        assertThat(refusal.fixes())
                .flatMap(Notice.Fix::options)
                .noneMatch(option -> option.name().equals("negatives"));
        assertThat(Shaped.of(prices, "item", "price*(1-off)", fix(refusal).get(0))
                        .totals())
                .isEqualTo(Map.of("x", "70.000", "y", "50.000"));
        assertThat(fixes(Shaped.of(prices, "item", "price*off"))).containsExactly("percent hundredths");
        assertThat(fixes(Shaped.of(prices, "item", "price*off*0.01"))).isEmpty();
        assertThat(fixes(Shaped.of(prices, "item", "off"))).isEmpty();
    }

    @Test
    void aNegativeNumberInARequirementIsNamed() {
        assertThatThrownBy(() -> Shaped.of("k|a|b / x|1|1 / y|2|-3", "k", "a", "require sum(b)>=1 per k"))
                .hasMessageStartingWith("Line 3, column “b”: “-3” is negative");
    }

    @Test
    void aFixForALookupAppliesToItAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("names.csv"), "k,name\n1,a\n2,b\n3,c\n4,d\n5,e,f\n6,g\n");
        String table = "k|n / 1|1 / 2|oops";
        Notice refusal = catchThrowableOfType(
                        InputException.class, () -> Shaped.of(table, "k.name", "", "lookup k=" + file))
                .notice();
        assertThat(refusal.fixes())
                .flatMap(Notice.Fix::options)
                .allMatch(option -> option.name().equals("read-lookup"));
        String[] rules = {"lookup k=" + file, "read-lookup k=bad-rows=skip"};
        assertThat(Shaped.of(table, "k.name", "", rules).totals()).containsOnlyKeys("a", "b");
        assertThatThrownBy(() -> Shaped.of(table, "k.name", "n", rules)).hasMessageContaining("“oops” is not a number");
        Files.writeString(file, "k#name\n1#a,b\n2#c,d\n");
        assertThat(Shaped.of(table, "k.name", "", "lookup k=" + file, "read-lookup K=separator=#")
                        .totals())
                .containsOnlyKeys("a,b", "c,d");
    }

    @ParameterizedTest
    @CsvSource({"r, an id of the rows", "2024-01-0, hold times", "0.5, hold amounts"})
    void singleCellsAreExplained(String start, String cause) {
        String rows = IntStream.rangeClosed(1, 6)
                .mapToObj(row -> " / " + start + row + "|g" + row % 2)
                .collect(Collectors.joining());
        assertThat(Shaped.of("a|b" + rows, "a,b", "").warnings()).contains("“a” has a single cell", "κ is 1", cause);
        assertThat(Shaped.of("a|b" + rows + " / " + start + "1|g0", "a,b", "").warnings())
                .isEmpty();
    }

    @Test
    void heavyLossesSayWhichRowsTheyCountAmong() {
        assertThat(Shaped.of("k|n / a|1 / |1 / b|0", "k", "", "where n>0").warnings())
                .startsWith("1 of the 2 rows that your rules keep, of 3 read, is left out");
    }
}
