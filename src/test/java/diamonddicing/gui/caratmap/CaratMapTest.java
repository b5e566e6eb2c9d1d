package diamonddicing.gui.caratmap;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.dice.Algorithm;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.gui.WindowTest;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CaratMapTest extends WindowTest {
    @Test
    void thePointerAndTheKeysSetBothSliders() throws IOException {
        showView("Map");
        assertThat(text("#map-caption")).contains("13 corners");
        assertThat(read(() ->
                        canvas().writings().stream().map(Drawing.Writing::text).toList()))
                .contains("κ = 7.4", "product carats →", "↑ city carats");

        hover(onMap(30, 30));
        press(MouseButton.PRIMARY);
        hover(onMap(119, 73));
        release(MouseButton.PRIMARY);
        settle();
        assertThat(carats()).containsExactly("12", "7.4");
        assertThat(text("#map-caption")).startsWith("Corner 9 of 13: product 12, city 7.4 leave 6 cells.");

        type(KeyCode.LEFT);
        assertThat(carats()).containsExactly("7.3", "8.1");
        type(KeyCode.END);
        assertThat(carats()).containsExactly("16.5", "0.4");
        interact(() -> List.of(1, 2, 3).forEach(step -> explorer().travel(-1)));
        assertThat(carats()).containsExactly("5", "10");

        Path picture = pick(folder.resolve("map.png"));
        choose("#save-picture", "Save as PNG…");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan((int) canvas().getWidth());
        assertThat(faults()).isEmpty();
    }

    @Test
    @Tag("slow")
    void otherDimensionsStayFixedAndAnyTwoCanBeChosen() throws IOException {
        open(write("cube.csv", "a,b,c\nx,p,u\nx,q,u\ny,p,u\ny,q,u\ny,q,v\nz,r,v\n"));
        interact(() -> explorer()
                .change(explorer()
                        .settings()
                        .withSpec(explorer().settings().spec().withDimensions(List.of("a", "b", "c")))));
        settle();
        interact(() -> explorer().change(explorer().settings().withLinked(true).withCarats(List.of(BigDecimal.ONE))));
        showView("Map");
        choose("#map-axes", "Up", "c");
        assertThat(text("#map-caption")).endsWith("Fixed: b 1.");

        hover(onMap(2, 4));
        clickOn(MouseButton.PRIMARY);
        settle();
        assertThat(carats()).containsExactly("2", "1", "4");
        assertThat(explorer().settings().linked()).isFalse();

        interact(() -> explorer().setCarats(1, BigDecimal.TEN));
        settle();
        assertThat(text("#map-excuse")).startsWith("The other sliders leave nothing");
    }

    @Test
    @Tag("slow")
    void aMapThatIsCancelledAgainAndAgainEndsTheSameAndNeverOverstates() {
        MapQuestion question = new MapQuestion(explorer().loaded(), 0, 1, Map.of());
        MapMaker maker = new MapMaker(question);
        int cancellations = 0;
        while (!finishes(maker)) {
            cancellations++;
        }
        MapPicture picture = maker.picture().orElseThrow();

        assertThat(cancellations).isGreaterThan(5);
        assertThat(picture.corners()).hasSize(13).doesNotHaveDuplicates();
        for (long across = 0; across < 180; across += 3) {
            for (long up = 0; up < 170; up += 3) {
                Spot spot = new Spot(across, up);
                long cells = Algorithm.IMD
                        .on(question.loaded().cells())
                        .dice(new long[] {across, up}, Progress.NONE)
                        .kept()
                        .cells();
                assertThat(picture.atLeast(spot))
                        .isBetween(picture.isExactAt(spot) ? cells : Math.min(1, cells), cells);
            }
        }
    }

    private static boolean finishes(MapMaker maker) {
        Progress impatient = new Progress() {
            private int reports;

            @Override
            public void report(String stage, double fraction) {
                reports++;
            }

            @Override
            public boolean isCancelled() {
                return reports > 7;
            }
        };
        try {
            return maker.work(() -> {}, impatient) == MapMaker.Ending.DRAWN;
        } catch (CancellationException e) {
            return false;
        }
    }

    private MapCanvas canvas() {
        return lookup("#carat-map").query();
    }

    private Point2D onMap(long across, long up) {
        return read(() -> canvas().localToScreen(canvas().frame().orElseThrow().pointOf(new Spot(across, up))));
    }

    private List<String> carats() {
        return read(() -> explorer().settings().carats().stream()
                .map(BigDecimal::toPlainString)
                .toList());
    }

    @Test
    @Tag("slow")
    void aDirectedNetworkAndARequirementHaveMapsToo() {
        open(Sample.ALL.get(7).settings().with(RowOption.DIRECTED.on()).withCarats(List.of(BigDecimal.ONE)));
        showView("Map");
        assertThat(writings("#carat-map")).contains("outgoing links →", "↑ incoming links", "links kept");

        open(Sample.ALL.get(9).settings());
        hover(onMap(0, 2).add(20, 10));
        clickOn(MouseButton.PRIMARY);
        settle();
        assertThat(writings("#carat-map")).anyMatch(text -> text.contains("different invoice per customer"));
        assertThat(text("#carats-2")).isEqualTo("2");
    }

    @Test
    @Tag("slow")
    void aMapOfManySumsEndsAndIsNotPressedIntoACornerByAnOutlier() throws IOException {
        Random random = new Random(1);
        Path file = write(
                "sums.csv",
                IntStream.range(0, 12_000)
                        .mapToObj(row ->
                                "a" + random.nextInt(400) + ",b" + random.nextInt(400) + "," + random.nextInt(1000))
                        .collect(Collectors.joining("\n", "a,b,m\nbig,big,50000000\n", "\n")));
        open(Settings.of(
                new FileSource(file, ImportOptions.DETECT),
                new CubeSpec(List.of("a", "b"), Aggregator.SUM, "m", RowRules.DEFAULT)));
        showView("Map");

        assertThat(text("#map-caption")).startsWith("Past the line");
        assertThat(writings("#carat-map")).contains("a carats (log scale) →");
    }
}
