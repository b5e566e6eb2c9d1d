package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.gui.kit.Ui;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Cubes that students type or change, and exercises that teachers save. */
@Tag("slow")
class PlaygroundWindowTest extends WindowTest {
    private void key(KeyCode code) {
        type(code);
        settle();
    }

    @Test
    void changingACellSaysWhoReturnsAndIsUndone() {
        hover(centreOfWriting("#matrix", "0.9"));
        doubleClickOn(MouseButton.PRIMARY);
        settle();
        String cell = text(".dialog-pane .card-heading");
        enter("#cell-number", "lots");
        assertThat(text("#cell-problem")).contains("“lots”, at " + cell);
        enter("#cell-number", "50");
        assertThat(text("#source")).isEqualTo("sales (changed).csv");
        assertThat(text("#message")).contains("return");
        press("Undo");
        assertThat(text("#source")).isEqualTo("sales.csv");
        assertThat(text("#headline")).isEqualTo("A 3 × 3 diamond");
    }

    @Test
    void aPastedCubeIsChangedAndSavedWithItsTextAsText() {
        choose("File", "Type or paste a cube…");
        interact(() -> Ui.copyToClipboard("shop\tA\tB\n=x\t1\t2\ny\t\t0.5\n"));
        press("#sheet-paste");
        assertThat(text("#headline")).isEqualTo("A 1 × 2 diamond");
        enter("#sheet-2-1", "3");
        assertThat(text("#sheet-outcome")).isEqualTo("“y” returns.");
        assertThat(faults()).isEmpty();
        Path saved = pick(folder.resolve("mine.csv"));
        press("#sheet-save");
        assertThat(saved)
                .usingCharset("UTF-8")
                .hasContent("\uFEFFshop,column,amount\n'=x,A,1.0\n'=x,B,2.0\ny,A,3.0\ny,B,0.5");
    }

    @Test
    void aTeachersExerciseOpensUnsolvedAndLeadsThroughPredict() throws IOException {
        choose("File", "Save as an exercise…");
        interact(() -> {
            lookup("#exercise-title").queryAs(TextInputControl.class).setText("Our shops");
            lookup("#exercise-note").queryAs(TextInputControl.class).setText("Who goes first?");
        });
        Path saved = pick(folder.resolve("ours.diamond"));
        press("Save…");
        open(write("other.csv", "shop,item\nA,x\nA,y\nB,x\n"));
        open(saved);
        assertThat(text(".lesson-pane")).contains("Our shops", "Who goes first?");
        assertThat(text("#headline")).doesNotContain("3 × 3");
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#predict-question")).isEqualTo("Which values of city fall first?");
        for (int presses = 0; presses < 12 && text("#answer").isEmpty(); presses++) {
            key(KeyCode.PAGE_DOWN);
        }
        assertThat(text("#answer")).isEqualTo("3 products with at least 5 in sales, in 3 cities with at least 10.");
    }
}
