package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import diamonddicing.explore.Sample;
import diamonddicing.gui.kit.Drawing;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PresentationTest extends WindowTest {
    private void toggle() {
        type(KeyCode.F5);
        settle();
    }

    private double valuesWidth() {
        return read(() -> lookup(".values-pane").query().getLayoutBounds().getWidth());
    }

    private double smallestType(String query) {
        return read(() -> SceneFaults.shown(lookup(query).query())
                .filter(node -> node instanceof Text text
                        && text.getStyleClass().contains("text")
                        && text.getText() != null
                        && !text.getText().isEmpty())
                .mapToDouble(text -> ((Text) text).getFont().getSize())
                .min()
                .orElseThrow());
    }

    @Test
    void listsTheRetainedValuesExplainsOneWithoutMovingPlayAndRestoresTheSplit() {
        double width = valuesWidth();
        toggle();
        assertThat(text("#retained"))
                .contains("product (3) | Camera | Phone | Camcorder | city (3)")
                .doesNotContain("TV");
        Point2D play = centreOf(lookup("#play").query());
        click(lookup("#retained").lookup("Phone").query());
        settle();
        assertThat(text(".left-column .why-card")).contains("Why was “Phone” kept?");
        assertThat(centreOf(lookup("#play").query())).isEqualTo(play);
        assertThat(faults()).isEmpty();
        toggle();
        assertThat(valuesWidth()).isCloseTo(width, within(2.0));
    }

    @Test
    void aLongDimensionLeavesTheNextInSight() throws IOException {
        open(write(
                "long.csv",
                IntStream.range(0, 200)
                        .mapToObj(row -> "user" + row / 2 + ",film" + row % 2)
                        .collect(Collectors.joining("\n", "user,film\n", "\n"))));
        toggle();
        assertThat(text("#retained")).contains("user (100) | user0", "film (2) | film0 | film1");
        assertThat(faults()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aSplitThatTheUserDraggedComesBack() {
        Point2D divider = read(() -> lookup(".values-pane").query().localToScreen(-2, 200));
        double usual = valuesWidth();
        hover(divider);
        press(MouseButton.PRIMARY);
        hover(divider.add(-30, 0));
        hover(divider.add(-60, 0));
        release(MouseButton.PRIMARY);
        settle();
        toggle();
        toggle();
        assertThat(valuesWidth()).isCloseTo(usual + 60, within(3.0));
    }

    @Test
    @Tag("slow")
    void enlargesTheCellsTheStatusLineHelpAndDialogs() {
        showView("Cells");
        toggle();
        assertThat(List.of(smallestType("#cells"), smallestType(".status-line")))
                .allMatch(size -> size > 16);
        type(KeyCode.F1);
        settle();
        assertThat(smallestType("#help")).isGreaterThan(16);

        assertThat(faults()).isEmpty();
        press("Close");
        choose("File", "Generate a random cube…");
        assertThat(smallestType(".form")).isGreaterThan(16);
    }

    /** The smallest writing on the matrix but for its key, which is read from close by. */
    private double smallestWriting() {
        return read(() -> {
            Drawing matrix = lookup("#matrix").query();
            return matrix.writings().stream()
                    .filter(writing -> !writing.text().matches("(in the diamond|dropped|Zoomed in|.* to .*).*"))
                    .mapToDouble(writing ->
                            Math.min(writing.bounds().getHeight(), matrix.font().getSize()))
                    .min()
                    .orElseThrow();
        });
    }

    @Test
    @Tag("slow")
    void theSmallSamplesReadFromTheBackOfARoom() {
        toggle();
        for (int sample = 0; sample < 4; sample++) {
            open(Sample.ALL.get(sample).settings());
            assertThat(smallestWriting()).as(Sample.ALL.get(sample).title()).isGreaterThanOrEqualTo(24);
            assertThat(writings("#matrix")).noneMatch(text -> text.contains("…"));
        }
    }

    @Test
    @Tag("slow")
    void aNetworksMatrixKeepsItsNames() {
        open(Sample.ALL.get(7).settings());
        showView("Matrix");
        toggle();
        assertThat(writings("#matrix")).contains("Valjean", "Gavroche");
    }
}
