package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.Sample;
import diamonddicing.gui.kit.PngFile;
import diamonddicing.gui.shaping.ShapingWindowTest;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Redraws the manual's pictures: {@code mvn test -Dtest=Screenshots,TourPictures}. Its name keeps it out of the usual run. */
class Screenshots extends ShapingWindowTest {
    static final Path IMAGES = Path.of("docs", "images");

    @Test
    void strikes() {
        open(Sample.ALL.get(5).settings());
        choose("View", "Dark theme");
        press("#find-kappa");
        save("strikes.png", "A 29 × 11 × 17 diamond");
    }

    @Test
    void presentation() {
        type(KeyCode.F5);
        settle();
        press("#back");
        press("#back");
        save("presentation.png", "After step 2");
    }

    @Test
    void lesson() {
        type(KeyCode.F5, KeyCode.F2);
        for (int screen = 0; screen < 3; screen++) {
            settle();
            type(KeyCode.PAGE_DOWN);
        }
        settle();
        for (String name : List.of("TV", "Phone")) {
            click(lookup("#choices").lookup(name).query());
        }
        type(KeyCode.PAGE_DOWN);
        settle();
        assertThat(text("#marks")).contains("✓", "✗", "Missed");
        snapshot(IMAGES.resolve("lesson.png"));
    }

    @Test
    void network() {
        open(Sample.ALL.get(7).settings());
        press("#find-kappa");
        save("network.png", "A diamond of 12 nodes");
    }

    @Test
    void filter() {
        open(Sample.ALL.get(5).settings());
        choose("#shape", "Filter rows…");
        filterColumn("date");
        fill("#range-from", "1995-01-01");
        assertThat(passing()).contains("of 10,000");
        PngFile.write(read(() -> lookup("#passing").query().getScene().snapshot(null)), IMAGES.resolve("filter.png"));
    }

    private void save(String name, String headline) {
        assertThat(text("#headline")).isEqualTo(headline);
        snapshot(IMAGES.resolve(name));
    }
}
