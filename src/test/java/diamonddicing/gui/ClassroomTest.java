package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ClassroomTest extends WindowTest {
    @Test
    void opensASampleFromTheGallery() {
        press("#samples");
        press("#sample-1");
        assertThat(text("#headline")).isEqualTo("A 3 × 3 diamond");
        assertThat(text(".values-pane .why-card")).startsWith("What to notice | At 3 carats");
    }

    @Test
    void theGalleryFitsAProjector() {
        type(KeyCode.F5);
        settle();
        keys(KeyCode.SHORTCUT, KeyCode.L);
        assertThat(read(() -> lookup("#sample-1").query().getScene().getWidth()))
                .isLessThanOrEqualTo(1280);
    }

    @Test
    void generatesACubeAndRefusesABadRecipe() {
        choose("File", "Generate a random cube…");
        enter("#draws", "many");
        assertThat(text("#recipe-problem")).isEqualTo("Rows to draw cannot be “many”.");
        enter("#draws", "500");
        assertThat(text("#rows")).startsWith("500 rows read");
    }

    @Test
    void helpExplainsTheWords() {
        type(KeyCode.F1);
        settle();
        assertThat(text("#help"))
                .contains("Carats |", "Ladder |", "Rung |", "Slice |", "Diamond |", "κ (kappa) |", "Pass |", "Step |");
    }

    @Test
    void presentationModeHasLargerTypeAndNothingLeavesTheWindow() {
        double before = lookup("#headline").queryLabeled().getFont().getSize();
        assertThat(faults()).isEmpty();
        type(KeyCode.F5);
        settle();
        assertThat(lookup("#headline").queryLabeled().getFont().getSize()).isGreaterThan(1.3 * before);
        assertThat(faults()).isEmpty();
    }

    @Test
    void everyControlHasANameAndTabReachesIt() {
        List<Control> controls = read(() -> SceneFaults.shown(
                        stage().getScene().getRoot().lookup(".workspace"))
                .filter(node -> node instanceof ButtonBase
                        || node instanceof Slider
                        || node instanceof TextField
                        || node instanceof TableView)
                .filter(node -> !node.isDisabled())
                // Arrow keys reach the rest of a group.
                .filter(node ->
                        !(node instanceof Toggle toggle) || toggle.getToggleGroup() == null || toggle.isSelected())
                .map(Control.class::cast)
                .toList());
        assertThat(controls)
                .hasSizeGreaterThan(20)
                .allSatisfy(control -> assertThat(Stream.of(
                                control.getAccessibleText(),
                                control instanceof Labeled labeled ? labeled.getText() : null))
                        .as(control.toString())
                        .anyMatch(name -> name != null && !name.isBlank()));
        Set<Node> reached = read(() -> {
            Set<Node> seen = new HashSet<>();
            while (seen.add(stage().getScene().getFocusOwner())) {
                stage().getScene()
                        .getFocusOwner()
                        .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false));
            }
            return seen;
        });
        assertThat(reached).containsAll(controls);
    }

    @Test
    void arrowKeysChooseTheWeighingAndTheTabs() {
        press("Sum");
        type(KeyCode.LEFT);
        settle();
        assertThat(text("#share")).contains("of 30 rows");
        click(lookup("#value-tabs").lookup("product").query());
        type(KeyCode.RIGHT);
        settle();
        assertThat(rows("#values")).hasSize(5);
    }
}
