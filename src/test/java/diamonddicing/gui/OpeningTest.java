package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.gui.shaping.ShapingWindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class OpeningTest extends ShapingWindowTest {
    private static final String VISITS = "shop,item\ns1,x\ns1,y\ns2,x\ns2,y\n";
    private static final String SHOPS = "shop,name\ns1,Corner\ns2,Harbour\n";

    @Test
    void opensWhatIsDroppedAndExplainsANameThatIsNoPath() throws IOException {
        openNamed("bad\0name.csv");
        assertThat(text("#message")).contains("name.csv", "not a valid file name");
        assertThat(dropFiles()).isFalse();
        assertThat(dropFiles(write("visits.csv", VISITS))).isTrue();
        assertThat(text("#source")).isEqualTo("visits.csv");
    }

    private Path attachShops() throws IOException {
        open(write("visits.csv", VISITS));
        Path shops = write("shops.csv", SHOPS);
        dropFiles(shops);
        press("Attach as a lookup…");
        confirm();
        return shops;
    }

    @Test
    @Tag("slow")
    void aSecondTableCanBeAttachedAndItsNamesAreShown() throws IOException {
        Path shops = attachShops();
        assertThat(writings("#matrix")).contains("Corner", "Harbour").doesNotContain("s1");
        showView("Cells");
        assertThat(rows("#cells").get(0)).contains("Corner");
        dropFiles(shops);
        press("Open it");
        assertThat(text("#source")).isEqualTo("shops.csv");
    }

    @Test
    @Tag("slow")
    void savedSettingsLocateTheirTableAndThenTheirLookup() throws IOException {
        Path shops = attachShops();
        Path saved = pick(folder.resolve("kept.diamond"));
        choose("File", "Save settings as…");
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        for (Path file : List.of(folder.resolve("visits.csv"), shops)) {
            Files.move(file, elsewhere.resolve(file.getFileName()));
        }
        open(saved);
        for (String name : List.of("visits.csv", "shops.csv")) {
            assertThat(text("#message")).startsWith(name + " is not where kept.diamond expects it.");
            pick(elsewhere.resolve(name));
            press("Locate it…");
        }
        assertThat(text("#message")).isEmpty();
        assertThat(writings("#matrix")).contains("Corner");
        Files.writeString(elsewhere.resolve("shops.csv"), SHOPS + "s3,Hill\n");
        pick(saved);
        choose("File", "Save settings as…");
        assertThat(text("#message")).startsWith("visits.csv or a lookup has changed");
    }

    @Test
    @Tag("slow")
    void aNameInTheMatrixHasItsValuesMenu() {
        Point2D at = centreOfWriting("#matrix", "Paris");
        Node matrix = lookup("#matrix").query();
        interact(() -> {
            Point2D inScene = matrix.localToScene(matrix.screenToLocal(at));
            matrix.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    inScene.getX(),
                    inScene.getY(),
                    at.getX(),
                    at.getY(),
                    false,
                    null));
        });
        settle();
        press("Exclude “Paris”");
        assertThat(writings("#matrix")).contains("Miami").doesNotContain("Paris");
    }
}
