package diamonddicing.gui.shaping;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.sql.TestDatabase;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ShapingControlsTest extends ShapingWindowTest {
    @Test
    void aValueIsExcludedFromItsMenuAndTheRuleIsRemovedAndUndone() {
        assertThat(text("#rules")).isEmpty();
        click(lookup("#value-tabs").lookup("city").query());
        settle();
        rightClick("Miami", "Exclude “Miami”");
        assertThat(text("#rules")).isEqualTo("city is not “Miami” | −6 rows");
        assertThat(rows("#values")).hasSize(4).anyMatch(row -> row.startsWith("Paris"));
        removeRule("city");
        assertThat(text("#rows")).contains("0 left out");
        press("#undo");
        assertThat(text("#rows")).contains("6 left out");
    }

    @Test
    @Tag("slow")
    void filtersAreSetAndChangedWithTheKeyboardAlone() {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F);
        settle();
        type(KeyCode.DOWN, KeyCode.TAB, KeyCode.TAB, KeyCode.TAB, KeyCode.P, KeyCode.A, KeyCode.DOWN, KeyCode.SPACE);
        assertThat(passing()).isEqualTo("6 of 30 rows pass (20%).");
        type(KeyCode.ENTER);
        settle();
        assertThat(text("#rules")).isEqualTo("city is “Paris” | −24 rows");
        press("city is “Paris”");
        press("#facet-exclude");
        filterColumn("sales");
        fill("#range-from", "lots");
        assertThat(passing()).contains("“lots” is not a number");
        press("#confirm");
        assertThat(text("#dialog-problem")).contains("“lots” is not a number");
        fill("#range-from", "3");
        confirm();
        assertThat(text("#rules")).isEqualTo("sales ≥\u00A03 | −22 rows | city is not “Paris” | −2 rows");
        press("#undo");
        assertThat(text("#rules")).isEqualTo("city is “Paris” | −24 rows");
    }

    @Test
    @Tag("slow")
    void aRangeIsDraggedOutAndATextIsContained() {
        choose("#shape", "Filter rows…");
        click(lookup("#filter-tabs").lookup("Contains").query());
        fill("#contains", "cam");
        assertThat(passing()).startsWith("10 of 30");
        filterColumn("sales");
        Point2D middle = centreOf(lookup("#histogram").query());
        hover(middle);
        press(MouseButton.PRIMARY);
        hover(middle.add(400, 0));
        release(MouseButton.PRIMARY);
        assertThat(Double.parseDouble(text("#range-from"))).isBetween(2.4, 2.8);
        assertThat(text("#range-to")).isEmpty();
        confirm();
        assertThat(text("#rules")).contains("product contains “cam” | −20 rows", "sales ≥");
    }

    @Test
    @Tag("slow")
    void valuesAreMergedKeptAndTracedToTheirRows() throws IOException {
        open(write(
                "trade.csv", "country,good\nCzechRepublic,a\nChile,a\nCzech Republic,b\nCzech Republic,c\nChile,b\n"));
        enter("#carats-0", "0");
        click(lookup("#value-tabs").lookup("country").query());
        settle();
        rightClick("CzechRepublic", "Merge into…");
        confirm();
        assertThat(text("#rules")).isEqualTo("“CzechRepublic” counts as “Czech Republic”");
        rightClick("Czech Republic", "Show its rows");
        assertThat(rows("#value-rows"))
                .containsExactly("2 | CzechRepublic | a", "4 | Czech Republic | b", "5 | Czech Republic | c");
        type(KeyCode.ESCAPE);
        choose("#value-menu", "Keep only “Czech Republic”");
        assertThat(text("#rules")).startsWith("country is “Czech Republic” | −2 rows");
        choose("#shape", "Rename columns…");
        fill("#rename-0", "land");
        confirm();
        assertThat(text("#rules")).startsWith("land is “Czech Republic” | −2 rows | country is called land");
        removeRule("country is called");
        assertThat(text("#rules")).startsWith("country is “Czech Republic” | −2 rows");
    }

    @Test
    @Tag("slow")
    void aFormulaIsCheckedAsItIsTyped() {
        choose("#measure", "Formula…");
        fill("#formula", "sale*2");
        assertThat(text("#formula-verdict")).contains("The nearest is “sales”");
        assertThat(lookup("#confirm").query().isDisabled()).isTrue();
        fill("#formula", "sales*2");
        confirm();
        assertThat(text("#share")).contains("of 116.4");
    }

    @Test
    @Tag("slow")
    void inADatabaseTheValuesToFilterByAreTyped() {
        TestDatabase database = TestDatabase.h2();
        database.run(
                "CREATE TABLE visits (who VARCHAR(9), place VARCHAR(9))",
                "INSERT INTO visits VALUES ('Ann', 'Oslo'), ('Ann', 'Rome'), ('Bo', 'Oslo'), ('Bo', 'Rome'), ('Cy', 'Oslo')");
        open(Settings.of(
                new DatabaseSource(database.database(), "visits", DatabaseSource.DiceIn.DATABASE),
                new CubeSpec(List.of("who", "place"), Aggregator.COUNT, "", RowRules.DEFAULT)));
        choose("#dimension-1", "Filter its values…");
        fill("#facet-search", "Rome");
        tick("Rome");
        confirm();
        assertThat(text("#rules")).endsWith("is “Rome” | −3 rows");
        assertThat(text("#headline")).isEqualTo("A 2 × 1 diamond");
    }

    /** The counts are those of a separate script's fixed point on the sample. */
    @Test
    @Tag("slow")
    void aDrillKeepsTheDiamondsRowsAndGoesALevelDown() {
        open(Sample.ALL.get(8).settings());
        assertThat(text("#headline")).isEqualTo("A 22 × 28 diamond");
        choose("#shape", "Drill into the diamond…");
        confirm();
        assertThat(text("#dimension-0")).isEqualTo("city");
        assertThat(text("#share")).contains("of 1,721 cells");
        press("#down-0");
        assertThat(text("#dimension-0")).isEqualTo("airport");
        choose("#dimension-0", "Up to city");
        press("#up-0");
        assertThat(text("#kept-0")).endsWith("of 22 kept");
    }

    @Test
    @Tag("slow")
    void aNetworkHasOneCardAndCanBeTurnedOffAndOn() {
        open(Sample.ALL.get(7).settings());
        assertThat(lookup(".dimension-card").queryAll()).hasSize(1);
        rightClick("Valjean", "Exclude “Valjean”");
        assertThat(text("#rules")).startsWith("node is not “Valjean” | −36 rows");
        removeRule("A network");
        assertThat(lookup(".dimension-card").queryAll()).hasSize(2);
        choose("#shape", "Treat as a network");
        assertThat(text("#rows")).endsWith("218 links");
        choose("#shape", "Treat as a directed network");
        assertThat(text("#rules")).contains("A network of directed links").doesNotContain("undirected");
        assertThat(read(() -> explorer().settings().carats())).hasSize(2);
    }

    @Test
    @Tag("slow")
    void aRuleThatNoLongerAppliesIsShownAsIdle() throws IOException {
        Path file = write("returns.csv", "who,what,name,n\na,x,Ann,3\na,y,Ann,-1\nb,x,Bo,2\nb,y,Bo,1\n");
        open(Settings.of(
                        new FileSource(file, ImportOptions.DETECT),
                        new CubeSpec(List.of("who", "what"), Aggregator.SUM, "n", RowRules.DEFAULT))
                .with(List.of(new Option("negatives", "skip"), new Option("label", "who=name"))));
        assertThat(text("#rules")).isEqualTo("who is shown as name | Negative rows are left out");
        click(lookup(".weighing").lookup("Cells").query());
        settle();
        choose("#dimension-0", "Another column", "name");
        assertThat(text("#rules"))
                .isEqualTo("who is shown as name (idle: who is not a dimension)"
                        + " | Negative rows are left out (idle: nothing is summed)");
        choose("#shape", "Show the table’s rows");
        assertThat(rows("#value-rows")).hasSize(4).contains("3 | a | y | Ann | -1");
        type(KeyCode.ESCAPE);
    }

    @Test
    @Tag("slow")
    void aColumnOfTwoNumbersIsFilteredByTicks() throws IOException {
        open(write("votes.csv", "place,party,vote\na,x,1\na,y,2\nb,x,1\nb,y,2\n"));
        choose("#shape", "Filter rows…");
        filterColumn("vote");
        assertThat(lookup("#histogram").tryQuery()).isEmpty();
        assertThat(lookup("#facet-values").tryQuery()).isPresent();
        type(KeyCode.ESCAPE);
    }

    @Test
    @Tag("slow")
    void aDrillCanKeepTheCarats() {
        List<BigDecimal> carats = read(() -> explorer().settings().carats());
        choose("#shape", "Drill into the diamond…");
        press("#drill-carats");
        confirm();
        assertThat(text("#rules")).contains("product is");
        assertThat(read(() -> explorer().settings().carats())).isEqualTo(carats);
    }
}
