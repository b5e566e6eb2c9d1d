package diamonddicing.gui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.GeneratedSource;
import diamonddicing.explore.Settings;
import diamonddicing.gui.WindowTest;
import diamonddicing.synthetic.Recipe;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SettingsPaneTest extends WindowTest {
    private void openDimensions(int count) {
        Recipe recipe = new Recipe(Recipe.Distribution.UNIFORM, count, 3, 200, 2, 1);
        open(Settings.of(
                new GeneratedSource(recipe), new CubeSpec(recipe.columns(), Aggregator.COUNT, "", RowRules.DEFAULT)));
    }

    @Test
    void kappaIsClaimedOnlyAtItsOwnCarats() {
        press("#find-kappa");
        assertThat(text("#kappa-note")).isEqualTo("κ = 7.4. Any higher leaves nothing.");
        enter("#carats-0", "7.5");
        assertThat(text("#kappa-note")).doesNotContain("κ = 7.4", "leaves nothing");
        press("#linked");
        enter("#carats-0", "2,500,000,000.25");
        assertThat(text("#carats-1")).isEqualTo("2,500,000,000.25");
        assertThat(faults()).isEmpty();
    }

    private String focused() {
        return read(() -> stage().getScene().getFocusOwner().getId());
    }

    @Test
    void undoAndRedoWorkInAFieldOfCarats() {
        enter("#carats-0", "7");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#carats-0")).isEqualTo("5");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(text("#carats-0")).isEqualTo("7");
        type(KeyCode.DIGIT1);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#carats-0")).isEqualTo("7");
    }

    @Test
    void aGuessIsAnnouncedAndColumnsAreDescribedWithoutLosingTheFocus() throws IOException {
        assertThat(text("#guess")).isEmpty();
        open(write("visits.csv", "who,where,day\nAnn,Oslo,mon\nAnn,Oslo,tue\nBo,Oslo,mon\nBo,Rome,mon\n"));
        assertThat(text("#guess")).isEqualTo("These columns and carats are a guess. | See the rows");
        choose("#dimension-1", "Another column");
        assertThat(text(".column-note")).isEqualTo("text, 2 values: mon, tue");
        press("day");
        assertThat(focused()).isEqualTo("dimension-1");
        assertThat(text("#guess")).isEmpty();
        choose("#add-dimension", "where");
        assertThat(focused()).isEqualTo("add-dimension");
        press("#remove-2");
        assertThat(focused()).isEqualTo("dimension-0");
    }

    @Test
    void everyTabStopBesideThePictureShowsItsFocus() {
        choose("#and-0", "A number of rows");
        press("#by-size");
        Set<Node> visited = new HashSet<>();
        List<String> unseen = new ArrayList<>();
        for (type(KeyCode.TAB); visited.add(read(() -> stage().getScene().getFocusOwner())); type(KeyCode.TAB)) {
            interact(() -> {
                Node stop = stage().getScene().getFocusOwner();
                Stream.of(".settings-pane", ".values-pane")
                        .map(pane -> lookup(pane).<Node>query())
                        .filter(pane -> pane.lookupAll("*").contains(stop) && !showsFocus(stop, pane))
                        .forEach(pane -> unseen.add(stop.toString()));
            });
        }
        assertThat(visited).hasSizeGreaterThan(20);
        assertThat(unseen).isEmpty();
    }

    /** Whether some dozens of pixels change clearly when the focus is taken away. */
    private static boolean showsFocus(Node stop, Node pane) {
        Image with = pane.snapshot(null, null);
        List<PseudoClass> states = Stream.of("focused", "focus-visible", "focus-within")
                .map(PseudoClass::getPseudoClass)
                .toList();
        states.forEach(state -> stop.pseudoClassStateChanged(state, false));
        Image without = pane.snapshot(null, null);
        states.forEach(state -> stop.pseudoClassStateChanged(state, true));
        int changed = 0;
        for (int y = 0; y < Math.min(with.getHeight(), without.getHeight()); y++) {
            for (int x = 0; x < Math.min(with.getWidth(), without.getWidth()); x++) {
                double difference = with.getPixelReader().getColor(x, y).getRed()
                        - without.getPixelReader().getColor(x, y).getRed();
                changed += Math.abs(difference) > 0.1 ? 1 : 0;
            }
        }
        return changed > 40;
    }

    @Test
    void longNamesAreNotCutOnTheCards() throws IOException {
        open(write("arms.csv", """
                importing-country,category of the military list,value of the licences
                a,p,12345678901
                a,q,7
                b,p,7
                b,q,9
                """));
        choose("#measure", "value of the licences");
        assertThat(lookup(".settings-pane").query().lookupAll(".text"))
                .map(text -> ((Text) text).getText())
                .contains(
                        "importing-country",
                        "category of the military list",
                        "value of the licences",
                        "in value of the licences");
    }

    @Test
    void aLessonCanHideWhereKappaIs() {
        SettingsPane pane = lookup(".settings-pane").query();
        interact(() -> {
            pane.setKappaHidden(true);
            pane.applyCss();
            assertThat(text("#cards")).contains("3 of 6 kept").doesNotContain("empty past");
        });
    }

    @Test
    void fourCardsFitAndManyHaveOneSummary() {
        openDimensions(4);
        ScrollPane cards = lookup("#cards").query();
        await(() -> cards.getContent().getLayoutBounds().getHeight()
                <= cards.getViewportBounds().getHeight() + 1);
        assertThat(text(".kept-summary")).isEmpty();
        openDimensions(27);
        assertThat(text("#kept-total")).isEqualTo("81 of 81 kept");
        press("#kept-list");
        assertThat(text(".kept-list")).contains("d27 | 0 | 3 of 3 | v1, v2 and v3");
        assertThat(faults()).isEmpty();
    }
}
