package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.GeneratedSource;
import diamonddicing.explore.Sample;
import diamonddicing.synthetic.Recipe;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class DicingTest extends WindowTest {
    @Test
    void startsWithTheSalesSampleDiced() {
        assertThat(text("#headline")).isEqualTo("A 3 × 3 diamond");
        assertThat(text("#share")).isEqualTo("9 of 30 cells · 31.4 of 58.2 sales (54%)");
        assertThat(List.of(text("#kept-0"), text("#limit-0"), text("#kept-1"), text("#limit-1")))
                .containsExactly("3 of 6 kept", "empty past 6.8", "3 of 5 kept", "empty past 10.4");
        assertThat(rows("#values"))
                .startsWith("Camera | 16.5 | 12.6 | 6.8 | kept")
                .endsWith("TV | 7.3 | 1.9 | 3.9 | dropped");
    }

    @Test
    void aDragIsOneStepOfUndo() {
        hover(onSlider(1, "10"));
        press(MouseButton.PRIMARY);
        hover(onSlider(1, "8"));
        hover(onSlider(1, "2"));
        release(MouseButton.PRIMARY);
        settle();
        assertThat(text("#headline")).isEqualTo("A 6 × 5 diamond");
        press("#undo");
        assertThat(text("#carats-1")).isEqualTo("10");
        assertThat(lookup("#undo").query().isDisabled()).isTrue();
        press("#redo");
        assertThat(text("#headline")).isEqualTo("A 6 × 5 diamond");
    }

    @Test
    void theHeadlineFollowsADragFromTheLadderBeforeAnyEngineRuns() {
        String shown = read(() -> {
            explorer().drag(0, new BigDecimal("3.9"));
            assertThat(explorer().results().diamond()).isEmpty();
            return lookup("#headline").queryLabeled().getText();
        });
        assertThat(shown).isEqualTo("A 6 × 4 diamond");
    }

    @Test
    void arrowKeysStepFromOneDiamondToTheNext() {
        type(KeyCode.LEFT);
        settle();
        assertThat(List.of(text("#carats-0"), text("#headline"))).containsExactly("3.9", "A 6 × 4 diamond");
        type(KeyCode.RIGHT);
        settle();
        assertThat(List.of(text("#carats-0"), text("#headline"))).containsExactly("6.8", "A 3 × 3 diamond");
        type(KeyCode.RIGHT);
        settle();
        assertThat(text("#headline")).isEqualTo("An empty diamond");
        type(KeyCode.HOME, KeyCode.END);
        settle();
        assertThat(text("#carats-0")).isEqualTo("6.8");
    }

    @Test
    void findsKappaAndShowsItsProbes() {
        press("#find-kappa");
        assertThat(List.of(text("#carats-0"), text("#carats-1"), text("#headline")))
                .containsExactly("7.4", "7.4", "A 2 × 3 diamond");
        assertThat(text("#kappa-note")).startsWith("κ = 7.4");
        assertThat(text("#probes")).isEqualTo("8 probes");
        assertThat(tipAt("#search-plot .chart-line-symbol"))
                .isEqualTo("Probe 1 (lower bound): 6.5 carats leave 25 cells");
    }

    @Test
    void findsKappaBesideAPinnedDimension() {
        press("#pin-1");
        press("#find-kappa");
        assertThat(List.of(text("#carats-0"), text("#carats-1"))).containsExactly("6.8", "10");
        enter("#carats-1", "99");
        press("#find-kappa");
        assertThat(text("#kappa-note")).isEqualTo("There is no κ: the fixed carats alone leave nothing.");
    }

    @Test
    void linkedSlidersMoveTogether() {
        press("#linked");
        enter("#carats-1", "7,4");
        assertThat(List.of(text("#carats-0"), text("#headline"))).containsExactly("7.4", "A 2 × 3 diamond");
    }

    @Test
    void anEmptyDiamondIsExplainedAndOffersAWayBack() {
        enter("#carats-0", "20");
        assertThat(text("#advice")).isEqualTo("No value of product reaches 20 carats. | Lower product to 6.8 | Find κ");
        press("Lower product to 6.8");
        assertThat(List.of(text("#headline"), text("#advice"))).containsExactly("A 3 × 3 diamond", "");
    }

    @Test
    void anOutlierKappaOffersTheHighestDiamondWithSeveralCells() throws IOException {
        open(write("outlier.csv", "a,b,m\nx,p,1000\nx,q,3\ny,p,4\ny,q,5\n"));
        press("Sum");
        press("#find-kappa");
        assertThat(text("#advice")).startsWith("One outlier cell");
        press("Lower to 8");
        assertThat(text("#headline")).isEqualTo("A 2 × 2 diamond");
    }

    @Test
    void caratsThatAreNoNumberChangeNothing() {
        enter("#carats-0", "five");
        assertThat(text("#message")).contains("“five” is not a number");
        assertThat(text("#headline")).isEqualTo("A 3 × 3 diamond");
    }

    @Test
    void picksDimensionsAndWeighingWithoutReadingTheFileAgain() throws IOException {
        Path file = write(
                "visits.csv",
                "who,where,day,spent\nAnn,Oslo,mon,1\nAnn,Oslo,tue,2\nBo,Oslo,mon,4\nBo,Rome,mon,8\nAnn,Rome,tue,16\n");
        open(file);
        Files.delete(file);
        choose("File", "Reload");
        assertThat(text("#message")).contains("no such file");
        press("Rows");
        choose("#add-dimension", "day");
        enter("#carats-0", "0");
        assertThat(text("#share")).isEqualTo("5 of 5 cells · 5 of 5 rows (100%)");
        press("#remove-0");
        choose("#measure", "spent");
        enter("#carats-0", "9");
        assertThat(text("#share")).isEqualTo("1 of 4 cells · 16 of 31 spent (52%)");
    }

    @Test
    void addsAllTheColumnsOfTextAtOnce() throws IOException {
        open(write("words.csv", "a,b,c,d,n\nx,p,k,u,1\nx,q,k,v,2\ny,p,l,u,3\ny,q,l,v,4\n"));
        choose("#add-dimension", "All 2 columns of text");
        assertThat(read(() -> explorer().settings().spec().dimensions())).containsExactlyInAnyOrder("a", "b", "c", "d");
    }

    @Test
    void longTotalsAreShortenedWithTheExactOnesAHoverAway() throws IOException {
        open(write(
                "large.csv",
                "a,b,revenue in cents\nx,p,1000000000000\nx,q,2000000000000\ny,p,3000000000000\ny,q,4000000000001\n"));
        assertThat(text("#share")).contains("of 10T revenue in cents");
        assertThat(lookup("#share").queryLabeled().getTooltip().getText()).contains("of 10,000,000,000,001 revenue");
        assertThat(faults()).isEmpty();
    }

    @Test
    void aRefusalKeepsThePreviousResultAndOffersItsFixes() {
        open(Sample.ALL.get(4).settings());
        String before = text("#share");
        press("Sum");
        assertThat(text("#message")).contains("Line 2", "negative");
        assertThat(text("#share")).isEqualTo(before);
        press("Leave negative rows out");
        assertThat(text("#rows")).isEqualTo("24 rows read · 3 left out · 21 cells");
        assertThat(text("#message")).isEmpty();
    }

    @Test
    void cancellingALoadKeepsThePreviousResult() {
        Recipe endless = new Recipe(Recipe.Distribution.UNIFORM, 2, 10, Long.MAX_VALUE, 2, 1);
        interact(() -> explorer().open(new GeneratedSource(endless), () -> {}));
        await(() -> lookup("#cancel").query().getParent().isVisible());
        assertThat(text("#status")).startsWith("Loading uniform cube");
        await(() -> lookup("#loading").query().isVisible());
        press("#cancel");
        assertThat(List.of(text("#source"), text("#headline"))).containsExactly("sales.csv", "A 3 × 3 diamond");
        assertThat(text("#status")).endsWith("up to date");
        assertThat(text("#loading")).isEmpty();
    }

    @Test
    void aCancelledDiceIsGreyedOutUntilResumed() {
        interact(() -> {
            explorer().change(explorer().settings().withCarats(List.of(new BigDecimal("7.4"))));
            explorer().jobs().cancel();
        });
        await(() -> lookup(".headline").query().getOpacity() < 1);
        assertThat(text("#status")).startsWith("Cancelled");
        press("#resume");
        assertThat(text("#headline")).isEqualTo("A 2 × 3 diamond");
        assertThat(lookup(".headline").query().getOpacity()).isEqualTo(1);
    }
}
