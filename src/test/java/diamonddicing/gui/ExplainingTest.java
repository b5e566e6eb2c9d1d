package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.GeneratedSource;
import diamonddicing.explore.Settings;
import diamonddicing.gui.charts.ChartsPane;
import diamonddicing.synthetic.Recipe;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.text.Text;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ExplainingTest extends WindowTest {
    @Test
    void replaysTheCascadeStepByStep() {
        List<String> told = new ArrayList<>(List.of(text("#step")));
        for (int step = 4; step > 0; step--) {
            press("#back");
            told.add(0, text("#step"));
        }
        assertThat(told)
                .containsExactly(
                        "Start: all 30 cells are in.",
                        "Step 1 of 4: “Chicago” has only 7.5, below 10, and is dropped.",
                        "Step 2 of 4: “Game Console” and “TV” fall to 4.2 and 3.9, below 5, and are dropped.",
                        "Step 3 of 4: “Berlin” falls to 8, below 10, and is dropped.",
                        "Step 4 of 4: “DVD Player” falls to 3.2, below 5, and is dropped.");
        interact(() -> lookup("#scrubber").<Slider>query().setValue(3));
        press("#play");
        await(() -> lookup("#step").queryLabeled().getText().startsWith("Step 4"));
        assertThat(text("#play")).isEqualTo("Play");
    }

    @Test
    void saysWhyAValueFellAndMarksWhatTheShortcutWronglyKeeps() {
        resize(1800, 900);
        press("TV");
        assertThat(text(".values-pane .why-card"))
                .isEqualTo("Why was “TV” dropped? | It began at 7.3 and lost 3.4 with “Chicago” (step 1)."
                        + " That left 3.9, which is 1.1 short of the 5 carats asked of product, so it fell at step 2.");
        press("#shortcut");
        assertThat(text("#step"))
                .endsWith("leaves 24 cells and wrongly keeps “DVD Player”, “Game Console”, “TV” and “Berlin”.");
        assertThat(rows("#values"))
                .filteredOn(row -> row.endsWith("wrongly kept"))
                .hasSize(3);
    }

    @Test
    @Tag("slow")
    void aNarrowTableCutsNoStatus() {
        resize(1280, 720);
        press("#shortcut");
        assertThat(read(() -> SceneFaults.shown(lookup("#values").query())
                        .filter(Text.class::isInstance)
                        .map(text -> String.valueOf(((Text) text).getText()))
                        .toList()))
                .contains("DVD Player")
                .noneMatch(text -> text.endsWith("...") || text.endsWith("…"));
    }

    @Test
    @Tag("slow")
    void anotherTableShowsItsCellsLeftAndNotAnEmptySweep() throws IOException {
        press("Carat sweep");
        open(write("shops.csv", "shop,item\nA,x\nA,y\nB,x\n"));
        assertThat(read(() -> lookup(".charts-pane")
                        .queryAs(ChartsPane.class)
                        .deck()
                        .front()
                        .title()))
                .isEqualTo("Cells left");
    }

    @Test
    void searchesSortsAndCopiesTheValues() {
        enter("#search", "CAM");
        assertThat(rows("#values")).map(row -> row.split(" ")[0]).containsExactly("Camera", "Camcorder");
        press("Value");
        assertThat(rows("#values")).map(row -> row.split(" ")[0]).containsExactly("Camcorder", "Camera");
        press("#copy-values");
        assertThat(clipboard())
                .isEqualTo(
                        "Value\tAt start\tNow\tSurvives up to\tStatus\nCamcorder\t9.0\t6.8\t6.8\tkept\nCamera\t16.5\t12.6\t6.8\tkept\n");
    }

    @Test
    void copiedTextThatLooksLikeAFormulaStaysText() throws IOException {
        open(write("odd.csv", "who,what\n=1+2,x\n=1+2,y\nAnn,x\nAnn,y\n"));
        press("#copy-values");
        assertThat(clipboard()).contains("\n'=1+2\t");
    }

    @Test
    void theMatrixHasTooltipsAndTheCellsAreListed() {
        interact(() -> explorer().change(explorer().settings().withCarats(List.of(new BigDecimal("7.4")))));
        settle();
        assertThat(tipAt("#matrix")).matches("product: .*\ncity: .*\nDropped: \\d\\.\\d \\(sales\\)");
        showView("Cells");
        assertThat(rows("#cells")).hasSize(6).startsWith("Phone | Montreal | 6.4", "Camera | Miami | 5.3");
    }

    @Test
    void aLargeMatrixIsBinnedUntilZoomedIn() {
        Recipe recipe = new Recipe(Recipe.Distribution.UNIFORM, 2, 300, 20_000, 2, 1);
        open(Settings.of(
                new GeneratedSource(recipe), new CubeSpec(recipe.columns(), Aggregator.COUNT, "", RowRules.DEFAULT)));
        assertThat(tipAt("#matrix")).contains(" more\n");
        interact(() -> IntStream.range(0, 7)
                .forEach(zoom -> lookup("#zoom-in").queryButton().fire()));
        settle();
        hover(Point2D.ZERO);
        assertThat(tipAt("#matrix")).matches("d1: v\\d+\nd2: v\\d+\n.*");
    }

    @Test
    void pinsCurvesSweepsAndSavesAPicture() throws IOException {
        choose("#curves", "Add κ, κ+1 and κ+2");
        assertThat(text("#passes .plot-legend"))
                .matches("κ: \\d passes \\| κ\\+0.1: \\d passes \\| κ\\+0.2: \\d passes \\| now");
        press("Carat sweep");
        press("#run-sweep");
        assertThat(lookup("#sweep-passes .point-label").queryText().getText()).isEqualTo("κ = 7.4");
        Path picture = pick(folder.resolve("sweep.png"));
        choose("#save-chart", "Save as PNG…");
        assertThat(ImageIO.read(picture.toFile()).getWidth())
                .isCloseTo(
                        (int) (2
                                * lookup(".charts-pane")
                                        .query()
                                        .getLayoutBounds()
                                        .getWidth()),
                        Offset.offset(100));
    }
}
