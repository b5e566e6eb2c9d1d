package diamonddicing.gui.reading;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.gui.WindowTest;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ReadingViewsTest extends WindowTest {
    /** Four members buy four items in both years. Twenty guests buy one each, in the second. */
    private void openVisits() throws IOException {
        String rows = IntStream.range(0, 52)
                .mapToObj(row -> row < 32
                        ? "m" + row % 4 + ",i" + row / 4 % 4 + ",member," + (2023 + row / 16) + "-03-15"
                        : "g" + row + ",i" + row % 4 + ",guest,2024-0" + (row < 50 ? 5 : 3) + "-15")
                .collect(Collectors.joining("\n", "user,item,club,day\n", "\n"));
        open(Settings.of(
                        new FileSource(write("visits.csv", rows), ImportOptions.DETECT),
                        new CubeSpec(List.of("user", "item"), Aggregator.COUNT, "", RowRules.DEFAULT))
                .withCarats(List.of(BigDecimal.valueOf(2))));
    }

    private void setCarats(int carats) {
        interact(() -> explorer().change(explorer().settings().withCarats(List.of(BigDecimal.valueOf(carats)))));
        settle();
    }

    private void clickAt(Point2D onScreen) {
        hover(onScreen);
        clickOn(MouseButton.PRIMARY);
        settle();
    }

    @Test
    void theProfileFollowsTheCaratsAndABarOffersItsFilter() throws IOException {
        openVisits();
        showView("Profile");
        assertThat(text("#profile-sentence"))
                .isEqualTo("Rows whose club is “member” make up 100% of the kept rows, but 0% of the dropped rows.");
        assertThat(writings("#before-after")).contains("24", "4", "52", "32");
        choose("#copy-profile", "Copy the table as LaTeX");
        assertThat(clipboard()).startsWith("\\begin{tabular}").containsPattern("Rows +& +52 & +32 & +62\\\\%");
        assertThat(faults()).isEmpty();

        setCarats(1);
        assertThat(text("#profile-sentence")).startsWith("Every row is kept");

        clickAt(centreOfWriting("#profile-chart-0", "guest"));
        press("Leave out “guest”");
        assertThat(explorer().settings().spec().rules().options()).containsExactly(RowOption.EXCLUDE.of("club=guest"));
        assertThat(writings("#before-after")).contains("32").doesNotContain("52");
    }

    @Test
    void aBaselineOutlastsAChangeOfRuleAndSaysWhoLeftAndWhy() throws IOException {
        openVisits();
        showView("Compare");
        press("#keep-baseline");
        assertThat(text("#compare-sentence")).isEqualTo("Since the baseline, no value has left, and none has entered.");

        interact(() -> explorer().change(explorer().settings().with(RowOption.EXCLUDE.of("user=m0"))));
        settle();
        setCarats(1);

        assertThat(text("#compare-sentence")).contains("1 user left, and 20 users entered");
        assertThat(rows("#changes")).containsExactly("m0 | 4 | left out by a rule");
        press("#entered");
        assertThat(rows("#changes")).contains("g32 | 1 | has 1 in all, short of 2");
        assertThat(faults()).isEmpty();
    }

    @Test
    void whatIfAValueWereGoneChangesNothingUntilAsked() {
        Settings before = explorer().settings();
        press("Phone");
        press("What if it were gone?");

        assertThat(text("#compare-sentence")).contains("Phone", "would lose 3 products and 3 cities");
        assertThat(explorer().settings()).isEqualTo(before);

        press("#compare-act");
        assertThat(explorer().settings().spec().rules().exclusions()).containsExactly("product=Phone");
        assertThat(text("#compare-sentence")).contains("3 products and 3 cities left");
    }

    @Test
    void eachGroupHasItsSizeAndItsValues() throws IOException {
        openVisits();
        showView("Each");
        press("day by quarter");

        assertThat(text("#each-sentence"))
                .isEqualTo("4 users are in both diamonds; 0 in just one. 1 group has an empty diamond.");
        assertThat(writings("#each-grid")).containsSubsequence("16", "16", "0").contains("2023-Q1", "2024-Q2", "m3");
        assertThat(faults()).isEmpty();

        setCarats(1);
        assertThat(text("#each-sentence"))
                .startsWith("No user is in all 3 diamonds; 4 in several, and 20 in just one.");
    }

    @Test
    void aNameThatStartsWithItsWidestLettersIsCutToFit() throws IOException {
        String name = "W".repeat(40) + "i".repeat(40);
        open(Settings.of(
                new FileSource(
                        write("wide.csv", "user,item,day\n" + name + ",x,2023-03-15\nb,x,2024-03-15\n"),
                        ImportOptions.DETECT),
                new CubeSpec(List.of("user", "item"), Aggregator.COUNT, "", RowRules.DEFAULT)));
        showView("Each");
        press("day by year");

        assertThat(writings("#each-grid")).anyMatch(text -> text.matches("W+…"));
        assertThat(faults()).isEmpty();
    }

    @Test
    void nodesKeepTheirPlacesAndCanBeSelectedZoomedAndReplayed() {
        open(Sample.ALL.get(7).settings());
        showView("Network");
        assertThat(writings("#network-picture")).contains("Valjean", "Gavroche", "Marius", "innermost core");
        Point2D valjean = centreOfWriting("#network-picture", "Valjean");

        clickAt(valjean);
        assertThat(text(".values-pane")).contains("Valjean” kept?");
        setCarats(9);
        assertThat(centreOfWriting("#network-picture", "Valjean").distance(valjean))
                .isLessThan(70);

        press("#back");
        assertThat(writings("#network-picture")).contains("falls now");
        press("#next");
        press("#zoom-diamond");
        assertThat(writings("#network-picture"))
                .contains("Combeferre", "Feuilly")
                .doesNotContain("Myriel");
        clickAt(centreOfWriting("#network-picture", "Feuilly"));
        type(KeyCode.DIGIT0);
        settle();
        assertThat(writings("#network-picture")).contains("Myriel");

        press("#diamond-alone");
        assertThat(writings("#network-picture"))
                .contains("Drawn: 12 of 77 nodes.", "Prouvaire")
                .doesNotContain("Valjean");
    }
}
