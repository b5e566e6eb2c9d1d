package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import diamonddicing.explore.Sample;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

@Tag("slow")
class StageTest extends WindowTest {
    private Bounds boundsOf(String query) {
        return read(() -> lookup(query).query().getLayoutBounds());
    }

    private boolean isShown(String query) {
        return read(() -> SceneFaults.shown(stage().getScene().getRoot())
                .anyMatch(lookup(query).queryAll()::contains));
    }

    private List<String> svgTexts(String button) throws Exception {
        Path file = pick(folder.resolve("picture.svg"));
        choose(button, "Save as SVG…");
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(at -> texts.item(at).getTextContent())
                .toList();
    }

    @Test
    void theFirstScreenHasTheSentenceALargePictureTheChartAndTheWayToTheLesson() throws Throwable {
        assertThat(text("#sentence")).isEqualTo("3 products with at least 5 in sales, in 3 cities with at least 10");
        assertThat(boundsOf("#matrix").getHeight())
                .isGreaterThan(2.5 * boundsOf("#passes").getHeight());
        assertThat(text("#notices")).isEmpty();
        assertThat(isShown("#take-lesson")).isTrue();
        closeWindow();
        openWindow();
        assertThat(isShown("#take-lesson")).isFalse();
    }

    @Test
    void theChartsFoldAwayAndEitherDeckFillsTheWindow() {
        double usual = boundsOf("#matrix").getHeight();
        press("#fold-charts");
        assertThat(boundsOf("#matrix").getHeight()).isGreaterThan(usual + 100);
        press("Cells left");
        assertThat(boundsOf("#matrix").getHeight()).isCloseTo(usual, within(2.0));

        for (List<String> deck : List.of(List.of("#fill-picture", "#matrix"), List.of("#fill-chart", "#passes"))) {
            press(deck.get(0));
            assertThat(boundsOf(deck.get(1)).getWidth()).isGreaterThan(1200);
            assertThat(boundsOf(deck.get(1)).getHeight()).isGreaterThan(500);
            assertThat(faults()).isEmpty();
            keys(KeyCode.ESCAPE);
            assertThat(boundsOf("#matrix").getHeight()).isCloseTo(usual, within(2.0));
        }
    }

    @Test
    void picturesAndChartsSaveAsSvgInWhichTextStaysText() throws Exception {
        assertThat(svgTexts("#save-chart")).contains("30", "18", "16", "9");
        showView("Map");
        assertThat(svgTexts("#save-picture")).contains("κ = 7.4");

        open(write("odd.csv", "a,b\n<b>&amp;,x\u0001y\n<b>&amp;,z\n"));
        showView("Matrix");
        assertThat(svgTexts("#save-picture")).contains("<b>&amp;", "z").hasSameSizeAs(writings("#matrix"));
    }

    @Test
    void aViewHasNoTabWhereItDoesNotApply() {
        showView("Map");
        open(Sample.ALL.get(7).settings());
        assertThat(text("#views .tab-strip")).contains("Matrix", "Links").doesNotContain("Map");
    }

    @Test
    void aReplayHasOneStateEverywhere() {
        keys(KeyCode.PAGE_DOWN);
        keys(KeyCode.PAGE_DOWN);

        assertThat(List.of(text("#headline"), text("#sentence")))
                .containsExactly("After step 1", "Still in: 6 products and 4 cities");
        assertThat(text("#share")).startsWith("24 of 30 cells");
        assertThat(read(() -> lookup("#passes .point-label").queryAllAs(Text.class).stream()
                        .map(Text::getText)
                        .toList()))
                .containsExactlyInAnyOrder("30", "24");
        keys(KeyCode.F5);
        assertThat(text("#retained")).contains("product (6)", "city (4)", "Berlin");
    }

    @Test
    void escapeEndsAPredictionBeforeItEndsPresentationMode() {
        keys(KeyCode.F5);
        choose("Dice", "Predict the cascade");
        keys(KeyCode.ESCAPE);
        assertThat(List.of(isShown("#predict-question"), isShown("#retained"))).containsExactly(false, true);
        keys(KeyCode.ESCAPE);
        assertThat(isShown("#retained")).isFalse();
    }

    @Test
    void controlPlusAndMinusChangeTheSizeOfAllType() {
        Callable<List<Double>> sizes = () -> List.of(
                lookup("#play").queryLabeled().getFont().getSize(),
                lookup("#matrix").queryAs(Drawing.class).font().getSize());
        keys(KeyCode.SHORTCUT, KeyCode.EQUALS);
        keys(KeyCode.SHORTCUT, KeyCode.ADD);
        assertThat(read(sizes)).containsOnly(15.0);
        assertThat(faults()).isEmpty();
        keys(KeyCode.SHORTCUT, KeyCode.MINUS);
        assertThat(read(sizes)).containsOnly(14.0);
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT0);
        assertThat(read(sizes)).containsOnly(13.0);
    }

    @Test
    void everyTabStopShowsThatItHasTheFocus() {
        List<String> unmarked = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        interact(() -> {
            Scene scene = stage().getScene();
            for (Node stop = tab(scene); seen.add(stop); stop = scene.getFocusOwner()) {
                int[] focused = pixelsOf(stop);
                tab(scene);
                if (Arrays.equals(focused, pixelsOf(stop))) {
                    unmarked.add(stop.toString());
                }
            }
        });
        assertThat(seen).hasSizeGreaterThan(20);
        assertThat(unmarked).isEmpty();
    }

    private static Node tab(Scene scene) {
        scene.getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false));
        return scene.getFocusOwner();
    }

    private static int[] pixelsOf(Node node) {
        Image image = node.snapshot(null, null);
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    @Test
    void aTermExplainsItselfWhereItStandsAndInTheGlossary() {
        assertThat(tipAt("#shortcut")).isEqualTo(Term.FILTER_ONCE.meaning());
        assertThat(text("#status")).doesNotContain("EMD");
        keys(KeyCode.F1);
        assertThat(text("#help")).contains("Ladder |", "Rung |", "Slice |", "in-memory", "external-memory");
    }
}
