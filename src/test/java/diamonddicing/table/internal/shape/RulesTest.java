package diamonddicing.table.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.table.internal.rules.Rewriting;
import diamonddicing.table.internal.rules.Rule;
import diamonddicing.table.internal.rules.RuleBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final String COLOURS = "color|color=red|color=blue|name / k|a;b|c;d|N";

    @Test
    void rulesOnColumnsWithEqualsSignsDoNotEraseOneAnother(@TempDir Path folder) throws IOException {
        assertThat(Shaped.of(COLOURS, "2,3", "", "split color=red=;", "split color=blue=;")
                        .totals())
                .isEqualTo(Map.of("a", "2", "b", "2"));
        assertThat(Shaped.of(COLOURS, "r,b,color", "", "rename color=red=r", "rename color=blue=b")
                        .totals())
                .containsOnlyKeys("a;b");
        Shaped labelled = Shaped.of(COLOURS, "2,3", "", "label color=red=name", "label color=blue=color");
        assertThat(List.of(labelled.axes().labelOf(0), labelled.axes().labelOf(1)))
                .containsExactly("N", "k");
        Path file = Files.writeString(folder.resolve("x=y.csv"), "key,title\nc;d,Found\nk,Plain\n");
        assertThat(Shaped.of(COLOURS, "color=blue.title", "", "lookup color=blue=" + file, "lookup color=" + file)
                        .totals())
                .containsOnlyKeys("Found");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            rename a=b=x        ! a=b is called x
            merge A=B=p=>q      ! “p” counts as “q”
            merge 1=NA=>        ! “NA” counts as blank
            where a=b>=4        ! a=b is at least 4
            split c==           ! c is split at “=”
            keep a=b=1          ! a=b is “1”
            exclude C:year=2020 ! c:year is not “2020”
            label a=b=C         ! a=b is shown as c
            negatives net       ! Negatives are netted in each cell
            require sum(C)>=2 per 2 ! Each a=b needs at least 2 in c
            """)
    void eachRuleHasItsSentenceAndIsReadBackFromItsFlag(String typed, String words) {
        Names names = Names.of(List.of("a", "a=b", "c"));
        Rule rule = Rule.parse(Shaped.spec("a", "", typed).rules().options().get(0), names);
        assertThat(rule.words()).isEqualTo(words);
        assertThat(Rule.parse(rule.option(), names)).isEqualTo(rule);
    }

    @Test
    void mergesComeBeforeTheSplitAndApplyToEachPartToo() {
        String films = "g / Sci;Fi / SciFi / Drama;Noir;NA";
        assertThat(Shaped.of(
                                films,
                                "g",
                                "",
                                "merge g=Sci;Fi=>SciFi",
                                "merge g=Noir=>Crime",
                                "merge g=NA=>",
                                "split g=;")
                        .totals())
                .isEqualTo(Map.of("SciFi", "2", "Drama", "1", "Crime", "1"));
    }

    @Test
    void aChainOfMergesIgnoresCaseIfValuesDo() {
        assertThat(Shaped.of("v / x / y / Y / z", "v", "", "merge v=x=>y", "merge v=Y=>z", "ignore-case")
                        .totals())
                .isEqualTo(Map.of("z", "4"));
        assertThat(Shaped.of("v / x / X", "v", "", "merge v=x=>X", "ignore-case")
                        .totals())
                .isEqualTo(Map.of("X", "2"));
        assertThatThrownBy(() -> Shaped.of("v / x", "v", "", "merge v=x=>Y", "merge v=y=>X", "ignore-case"))
                .hasMessageContaining("circle");
    }

    private static List<String> idle(CubeSpec spec) {
        RuleBook book = RuleBook.of(spec, List.of("id", "name", "tags", "n"));
        return book.entries().stream()
                .flatMap(entry -> book.idle(entry.rule()).stream())
                .toList();
    }

    @Test
    void aRuleThatChangesNothingIsIdle() {
        CubeSpec spec = Shaped.spec("id,tags", "n", "negatives skip", "label ID=name", "split tags=;", "merge 1=a=>b");
        assertThat(idle(spec)).isEmpty();
        assertThat(idle(spec.withWeighing(Aggregator.COUNT, "n"))).containsExactly("nothing is summed");
        assertThat(idle(spec.withWeighing(Aggregator.COUNT, "n")
                        .withRequirements(List.of(Requirement.parse("sum(n)>=1 per id")))))
                .isEmpty();
        assertThat(idle(spec.withDimensions(List.of("name"))))
                .containsExactly(
                        "id is not a dimension",
                        "it matters only to a profile or groups by id",
                        "it matters only to a profile or groups by tags");
        assertThat(idle(Shaped.spec("tags", "", "split tags=;", "split TAGS=,")))
                .containsExactly("a later rule replaces it");
    }

    @Test
    void requirementsFollowTheirColumnsAndGoWithTheirDimensions() {
        List<String> columns = List.of("who", "day", "n", "what");
        CubeSpec spec = Shaped.spec(
                "who,day:month", "", "require sum(n*2)>=5 per WHO", "require distinct(who)>=2 per day:month");
        Rewriting question = Rewriting.of(spec, columns);
        assertThat(question.renaming(Map.of("who", "buyer", "n", "unit price")).requirements())
                .map(Requirement::text)
                .containsExactly("sum(\"unit price\"*2)>=5 per buyer", "distinct(buyer)>=2 per day:month");
        assertThat(question.withDimensions(List.of("what", "day:year")).requirements())
                .map(Requirement::text)
                .containsExactly("distinct(who)>=2 per day:year");
        CubeSpec network = question.asNetwork(true);
        assertThat(network.requirements()).map(Requirement::dimension).containsOnly("node");
        CubeSpec three = Rewriting.of(network, columns).withDimensions(List.of("who", "day", "what"));
        assertThat(three.rules().options()).hasSize(2);
        assertThat(three.requirements()).map(Requirement::dimension).containsOnly("who");
    }

    @Test
    void perNodeMeansTheNodesEvenIfAColumnHadThatName() {
        assertThat(Shaped.of("node|to / a|b", "1,2", "", "network", "rename node=from", "require cells>=1 per node")
                        .totals())
                .containsOnlyKeys("a", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            t>=10:00        ! b c d
            t<2 pm          ! a b
            t=09:30:00      ! a
            t>24:00         ! d
            at>=10:00       ! b
            at<=9:05 AM     ! a c d
            """)
    void timesOfDayCompareAsTimes(String condition, String kept) {
        String table = "id|t|at / a|9:30|2024-01-02 9:05 / b|10:15:30|2024-01-01T23:00:00Z / c|2:00 PM|2024-01-03 00:00"
                + " / d|25:10|2024-01-04 08:00:00 +0100 / e||";
        assertThat(Shaped.of(table, "id", "", "where " + condition).totals()).containsOnlyKeys(kept.split(" "));
        assertThatThrownBy(() -> Shaped.of(table, "id", "", "where t>=10h00")).hasMessageContaining("“10h00” is not");
    }

    @Test
    void aFieldThatIsNoTimeIsNamed() {
        assertThatThrownBy(() -> Shaped.of("t / 9:30 / 11:00 / noon", "t", "", "where t>=10:00"))
                .hasMessage("Line 4, column “t”: “noon” has no time of day like the others.");
    }

    @Test
    void leavingOutBlanksNeedsNone() {
        assertThat(Shaped.of("x / a", "x", "", "where x!=").warnings()).isEmpty();
    }

    @Test
    void thousandsOfConditionsOnOneColumnStillCompareAsNumbers() {
        String[] rules =
                IntStream.range(0, 10_000).mapToObj(n -> "where a=" + 2 * n).toArray(String[]::new);
        assertThat(Shaped.of("a / 4.0 / 5 / 0019998 / 20000", "a", "", rules).totals())
                .containsOnlyKeys("4.0", "0019998");
    }
}
