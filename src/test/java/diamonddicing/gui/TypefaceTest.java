package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.gui.kit.Drawing;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.javafx.FontIcon;

class TypefaceTest extends WindowTest {
    private static List<String> fontsInSight() {
        return Window.getWindows().stream()
                .flatMap(window -> SceneFaults.shown(window.getScene().getRoot()))
                .filter(node -> node instanceof Text && !(node instanceof FontIcon))
                .map(Text.class::cast)
                .filter(text -> text.getText() != null && !text.getText().isEmpty())
                .map(text -> text.getFont().getName())
                .distinct()
                .toList();
    }

    @Test
    void controlsChartsTooltipsMenusAndDialogsAreAllInInter() {
        assertThat(tipAt("#matrix")).isNotEmpty();
        assertThat(read(TypefaceTest::fontsInSight)).containsOnly("Inter Regular", "Inter Bold");
        click(lookup("_File").query());
        assertThat(read(TypefaceTest::fontsInSight)).containsOnly("Inter Regular", "Inter Bold");
        type(KeyCode.ESCAPE);
        choose("Help", "Keyboard");
        assertThat(read(TypefaceTest::fontsInSight)).containsOnly("Inter Regular", "Inter Bold");
        assertThat(read(() -> lookup("#matrix").queryAs(Drawing.class).font().getName()))
                .isEqualTo("Inter Regular");
    }
}
