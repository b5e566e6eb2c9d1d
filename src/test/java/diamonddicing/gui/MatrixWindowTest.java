package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.matrix.MatrixPlaces;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MatrixWindowTest extends WindowTest {
    @Test
    void aFullTableIsOneColourAndHasAKey() throws IOException {
        open(write(
                "full.csv",
                IntStream.range(0, 316 * 205)
                        .mapToObj(cell -> "r" + cell / 205 + ",c" + cell % 205)
                        .collect(Collectors.joining("\n", "row,column\n", "\n"))));
        Image picture = read(() -> stage().getScene().snapshot(null));
        Bounds box = read(() -> MatrixPlaces.grid(lookup("#matrix").query()));
        // The frame's round corners reach a little way in.
        assertThat(IntStream.range((int) box.getMinX() + 4, (int) box.getMaxX() - 4)
                        .flatMap(x -> IntStream.range((int) box.getMinY() + 4, (int) box.getMaxY() - 4)
                                .map(y -> picture.getPixelReader().getArgb(x, y)))
                        .distinct())
                .hasSize(1);
        assertThat(writings("#matrix")).contains("0% to 100% of a square filled ");
    }

    @Test
    @Tag("slow")
    void aSmallDiamondInALargeCubeShowsNamesThatDiffer() {
        Settings strikes = Sample.ALL.get(5).settings();
        open(strikes.withSpec(strikes.spec().withWeighing(Aggregator.SUM, "cost"))
                .withCarats(List.of(new BigDecimal("7043545"))));
        for (int presentation = 0; presentation < 2; presentation++) {
            List<String> written = writings("#matrix");
            assertThat(written)
                    .anyMatch(text -> text.startsWith("AUSTIN"))
                    .anyMatch(text -> text.startsWith("Unk") && text.endsWith("large"));
            assertThat(written.stream().filter(text -> text.contains("…"))).doesNotHaveDuplicates();
            choose("View", "Presentation mode");
        }
    }

    @Test
    @Tag("slow")
    void numbersSortAsNumbersInTheMatrixAndTheCells() throws IOException {
        open(write("ids.csv", "id,kind\n10,a\n9,a\n100,a\n2,a\n"));
        assertThat(writings("#matrix")).containsSubsequence("2", "9", "10", "100");
        showView("Cells");
        settle();
        assertThat(rows("#cells")).map(row -> row.replaceAll("\\D", "")).containsExactly("2", "9", "10", "100");
    }

    @Test
    @Tag("slow")
    void saysWhenANewWeighingReplacesTheCarats() {
        press("Rows");
        assertThat(text("#advice"))
                .startsWith("Values are now weighed by their rows, so the carats were reset from 5 and 10 to ");
        press("Put them back");
        assertThat(List.of(text("#carats-0"), text("#carats-1"))).containsExactly("5", "10");
    }

    private List<String> rightClickAt(Point2D onScreen) {
        return read(() -> {
            Node matrix = lookup("#matrix").query();
            Point2D inScene = matrix.localToScene(matrix.screenToLocal(onScreen));
            matrix.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    inScene.getX(),
                    inScene.getY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    false,
                    null));
            return Window.getWindows().stream()
                    .filter(ContextMenu.class::isInstance)
                    .map(menu -> ((ContextMenu) menu)
                            .getItems().stream().map(MenuItem::getText).collect(Collectors.joining(" | ")))
                    .toList();
        });
    }

    @Test
    @Tag("slow")
    void aRightClickOffersACellAndItsValuesAndNeverAnEmptyMenu() {
        assertThat(rightClickAt(centreOfWriting("#matrix", "6.4")))
                .containsExactly("Change this cell… | Phone | Montreal");
        assertThat(rightClickAt(read(() -> lookup("#matrix").query().localToScreen(2, 2))))
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void aZoomIsAnnouncedAndCanBeUndone() {
        Settings strikes = Sample.ALL.get(5).settings();
        open(strikes.withSpec(strikes.spec().withWeighing(Aggregator.SUM, "cost"))
                .withCarats(List.of(new BigDecimal("2000000"))));
        assertThat(writings("#matrix")).anyMatch(text -> text.startsWith("Zoomed in on "));
        choose("#matrix-show", "Every value");
        assertThat(writings("#matrix")).noneMatch(text -> text.startsWith("Zoomed in on "));
    }

    @Test
    @Tag("slow")
    void aDiamondOfThirtyLongNamesHasThemAll() throws IOException {
        open(write(
                "exports.csv",
                IntStream.range(0, 300)
                        .mapToObj(cell -> "Destination " + cell / 10 + ",Exporting member state " + cell % 10)
                        .collect(Collectors.joining("\n", "destination,origin\n", "\n"))));
        assertThat(writings("#matrix"))
                .filteredOn(text -> text.matches("Destination \\d+"))
                .hasSize(30);
    }

    @Test
    @Tag("slow")
    void theFaintestDroppedCellStandsOutFromTheDarkTheme() {
        choose("View", "Dark theme");
        Image picture = read(() -> stage().getScene().snapshot(null));
        Bounds box = read(() -> MatrixPlaces.grid(lookup("#matrix").query()));
        // TV in Miami, which sold 0.1, beside its number.
        Color cell = picture.getPixelReader()
                .getColor((int) (box.getMinX() + 0.43 * box.getWidth()), (int) box.getMaxY() - 8);
        Color paper = read(() -> lookup("#matrix").queryAs(Drawing.class).colour(Ink.PAPER));

        assertThat(cell.getBrightness() - paper.getBrightness()).isGreaterThan(0.12);
    }
}
