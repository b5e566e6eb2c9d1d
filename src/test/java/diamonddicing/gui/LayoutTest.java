package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Nothing is cut or over an edge, over a grid of cubes, sizes, themes and modes. {@code -Dpictures=FOLDER} also saves
 * each screen.
 */
@Tag("slow")
class LayoutTest extends WindowTest {
    private static final int[][] SIZES = {{1280, 720}, {1366, 768}, {960, 600}};

    private final Random random = new Random(1);
    private final List<String> found = new ArrayList<>();

    private void measure(String screen) {
        faults().forEach(fault -> found.add(screen + ": " + fault));
        Optional.ofNullable(System.getProperty("pictures"))
                .ifPresent(folder -> snapshot(Path.of(folder, screen + ".png")));
    }

    private void key(KeyCode code) {
        type(code);
        settle();
    }

    private Settings table(String header, int rows, IntFunction<String> row, Aggregator aggregator) throws IOException {
        List<String> columns = List.of(header.split(",", -1));
        Path file = write(
                columns.get(0) + " with a rather long file name, as exported.csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
        int dimensions = aggregator.needsMeasure() ? columns.size() - 1 : columns.size();
        CubeSpec spec = new CubeSpec(
                columns.subList(0, dimensions), aggregator, columns.get(columns.size() - 1), RowRules.DEFAULT);
        return Settings.of(new FileSource(file, ImportOptions.DETECT), spec).withLinked(true);
    }

    private int skewed(int values) {
        return (int) (values * Math.pow(random.nextDouble(), 2.5));
    }

    private static Settings at(Settings settings, long carats) {
        return settings.withCarats(List.of(BigDecimal.valueOf(carats)));
    }

    private Map<String, Settings> cubes() throws IOException {
        Settings strikes = Sample.ALL.get(5).settings();
        Map<String, Settings> cubes = new LinkedHashMap<>();
        cubes.put("sales", Sample.ALL.get(0).settings());
        cubes.put("outlier", at(strikes.withSpec(strikes.spec().withWeighing(Aggregator.SUM, "cost")), 7_043_545));
        cubes.put(
                "billions",
                at(
                        table(
                                "country of final destination,exporting member state,category,value of licences in euros",
                                900,
                                row -> "Democratic Republic of the Example " + skewed(40) + ",State " + skewed(9)
                                        + ",ML" + skewed(22) + "," + random.nextInt(2_000_000_000) + ".125",
                                Aggregator.SUM),
                        12_500_000_000L));
        cubes.put(
                "wide",
                at(
                        table(
                                IntStream.range(0, 27)
                                        .mapToObj(d -> "attribute " + d)
                                        .collect(Collectors.joining(",")),
                                400,
                                row -> IntStream.range(0, 27)
                                        .mapToObj(d -> "v" + skewed(5))
                                        .collect(Collectors.joining(",")),
                                Aggregator.COUNT),
                        20));
        cubes.put(
                "network",
                at(
                        table("from,to", 3000, row -> skewed(600) + "," + skewed(600), Aggregator.COUNT)
                                .with(RowOption.NETWORK.on()),
                        6));
        cubes.put("empty", at(table("word", 50, row -> "w" + skewed(20), Aggregator.ROWS), 2_500_000));
        return cubes;
    }

    /** The theme changes no size, so each screen is measured in one, and they take turns. */
    @Test
    void everyCubeFitsEveryWindow() throws IOException {
        for (Map.Entry<String, Settings> cube : cubes().entrySet()) {
            open(cube.getValue());
            interact(explorer().messages().waiting()::clear);

            for (String mode : List.of("desk", "presenting")) {
                for (int[] size : SIZES) {
                    resize(size[0], size[1]);
                    measure(cube.getKey() + "-" + mode + "-" + size[0]);
                }
                key(KeyCode.F5);
            }
            choose("View", "Dark theme");
        }
        assertThat(found).isEmpty();
    }

    @Test
    void theWholeLessonFitsAProjector() {
        key(KeyCode.F5);
        goThroughTheLesson("lesson-presenting");
        assertThat(found).isEmpty();
    }

    private void goThroughTheLesson(String name) {
        key(KeyCode.F2);
        int screens = 0;
        while (!text(".teaching").isEmpty() && !text(".lesson-pane").isEmpty()) {
            measure(name + "-" + ++screens);
            if (read(() -> SceneFaults.shown(lookup(".lesson-pane").query()).anyMatch(ScrollBar.class::isInstance))) {
                found.add(name + "-" + screens + ": the lesson needs scrolling, which a clicker cannot do");
            }
            key(KeyCode.PAGE_DOWN);
        }
        assertThat(screens)
                .as("ten questions, ten answers, and four predictions with their marks")
                .isEqualTo(28);
    }
}
