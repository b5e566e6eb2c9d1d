package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LessonWindowTest extends WindowTest {
    private void key(KeyCode code) {
        type(code);
        settle();
    }

    private void pickValue(String name) {
        click(lookup("#choices").lookup(name).query());
        settle();
    }

    @Test
    void theFirstExerciseOpensUnsolvedIsPredictedAndIsThenAnswered() {
        key(KeyCode.F2);
        assertThat(List.of(text("#headline"), text("#answer"))).containsExactly("At the start", "");
        assertThat(List.of(text("#carats-0"), text("#carats-1"))).containsExactly("5", "10");
        assertThat(text("#kept-0")).isEqualTo("6 of 6 left");
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#predict-question")).isEqualTo("Which values of city fall first?");
        assertThat(text(".answer-column")).doesNotContain("diamond");
        assertThat(text("#kept-0")).isEmpty();
        assertThat(writings("#matrix"))
                .as("no totals, and an order that tells nothing")
                .doesNotContain("7.5", "16.5")
                .containsSubsequence("Berlin", "Chicago", "Miami", "Montreal", "Paris");
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#marks")).isEqualTo("“Chicago” falls. It has 7.5, below 10.");
        key(KeyCode.PAGE_DOWN);
        pickValue("TV");
        pickValue("Phone");
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#marks").split(" \\| "))
                .containsExactly(
                        "✓ “TV” falls. Without “Chicago” it has 3.9, below 5.",
                        "✗ “Phone” stays for now. It has 12.1, which reaches 5.",
                        "Missed: “Game Console” falls. Without “Chicago” it has 4.2, below 5.");
        key(KeyCode.PAGE_UP);
        assertThat(text("#marks")).isEmpty();
        while (text("#answer").isEmpty()) {
            key(KeyCode.PAGE_DOWN);
        }
        assertThat(text("#answer")).startsWith("No. At first 6 products and 4 cities pass.");
        assertThat(text("#headline")).isEqualTo("A 3 × 3 diamond");
        assertThat(text("#kept-0")).isEqualTo("3 of 6 kept");
    }

    @Test
    @Tag("slow")
    void exercisesCanBeFollowedLiterally() {
        key(KeyCode.F2);
        choose("#exercise", "2. The highest bar");
        for (int presses = 0; presses < 30 && !text("#headline").contains("empty"); presses++) {
            key(KeyCode.RIGHT);
        }
        assertThat(List.of(text("#carats-0"), text("#carats-1"))).containsOnly("7.5");
        choose("#exercise", "3. Documents and terms");
        key(KeyCode.RIGHT);
        assertThat(text("#headline")).isEqualTo("A 3 × 3 diamond");
        choose("#exercise", "6. Negative numbers");
        press("Sum");
        assertThat(text("#message")).contains("negative");
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#rivals")).contains("rows first", "c2", "columns first", "c6");
    }

    @Test
    @Tag("slow")
    void leavingTheLessonLeadsBackToTheUsersTable() throws Exception {
        open(write("shops.csv", "shop,item\nA,x\nA,y\nB,x\n"));
        key(KeyCode.F2);
        press("#lesson-close");
        press("Go back to it");
        assertThat(text("#source")).isEqualTo("shops.csv");
        assertThat(lookup(".charts-pane").tryQuery()).isPresent();
        assertThat(rows("#values")).hasSize(2);
    }

    @Test
    @Tag("slow")
    void outsideTheLessonTheClickerStepsTheReplayOrAPrediction() {
        key(KeyCode.F5);
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#step")).isEqualTo("Start: all 30 cells are in.");
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#step")).startsWith("Step 1 of 4");
        choose("Dice", "Predict the cascade");
        hover(centreOfWriting("#matrix", "Chicago"));
        clickOn(MouseButton.PRIMARY);
        key(KeyCode.PAGE_DOWN);
        assertThat(text("#marks")).startsWith("✓ “Chicago” falls.");
        enter("#carats-0", "0");
        enter("#carats-1", "0");
        assertThat(text("#predict-note")).startsWith("Nothing falls");
    }
}
