package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.gui.model.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class NoticesTest extends WindowTest {
    private void show(Message.Level level, String text) {
        interact(() -> explorer().messages().waiting().add(new Message(level, text, List.of())));
        settle();
    }

    @Test
    void noneHidesAnotherAndMoreShowsTheRest() {
        for (String name : List.of("first", "second", "third")) {
            show(Message.Level.WARNING, "The " + name + " warning. " + "It goes on and on. ".repeat(15));
        }
        show(Message.Level.ADVICE, "An offer.");

        assertThat(text("#notices"))
                .contains("first", "second", "An offer.", "1 more")
                .doesNotContain("third");
        assertThat(read(() -> lookup("#notices").query().getLayoutBounds().getHeight()))
                .isLessThan(100);
        assertThat(faults()).isEmpty();
        press("1 more");
        assertThat(text("#notices")).contains("third");
        press("#dismiss");
        assertThat(explorer().messages().waiting()).hasSize(3);
    }

    @Test
    void adviceWaitsForTheEndOfADragSoThatThePictureStaysInPlace() {
        hover(onSlider(0, "5"));
        press(MouseButton.PRIMARY);
        hover(onSlider(0, "12"));
        settle();
        assertThat(List.of(text("#headline"), text("#advice"))).containsExactly("An empty diamond", "");
        release(MouseButton.PRIMARY);
        settle();
        assertThat(text("#advice")).contains("Lower product to 6.8");
    }

    @Test
    void anOutlierCellLeadsToADiamondOfAUsefulSize() {
        Settings strikes = Sample.ALL.get(5).settings();
        open(strikes.withSpec(strikes.spec().withWeighing(Aggregator.SUM, "cost")));
        press("#find-kappa");
        assertThat(text("#advice")).startsWith("One outlier cell reaches these carats alone. Lower carats keep ");

        press("#advice .button");

        assertThat(read(() -> explorer().results().outcome().orElseThrow().keptCounts())[0])
                .isGreaterThanOrEqualTo(10);
    }

    @Test
    void severalPiecesAreToldUnaskedShownApartAndCutToTheLargest() throws IOException {
        open(write("pieces.csv", "one,other\na,x\na,y\nc,x\nc,y\ne,x\ne,y\nb,p\nb,q\nd,p\nd,q\n"));
        enter("#carats-0", "2");
        assertThat(text("#pieces")).isEqualTo("in 2 pieces | Keep the largest");
        assertThat(writings("#matrix")).containsSubsequence("a", "c", "e", "b", "d", "x", "y", "p", "q");

        press("#largest-piece");

        assertThat(List.of(text("#headline"), text("#pieces")))
                .containsExactly("A 3 × 2 diamond", "the largest of 2 pieces | Keep all");
        assertThat(writings("#matrix"))
                .as("only what is kept has a total")
                .filteredOn("2"::equals)
                .hasSize(3);
    }

    @Test
    void manyFixesShareOneMenu() {
        List<Integer> chosen = new ArrayList<>();
        List<Message.Action> fixes = IntStream.range(0, 9)
                .mapToObj(n -> new Message.Action("Open table " + n, () -> chosen.add(n)))
                .toList();
        interact(() -> explorer().messages().show(new Message(Message.Level.ERROR, "Which table?", fixes)));
        settle();
        assertThat(faults()).isEmpty();

        choose("#more-fixes", "Open table 7");

        assertThat(chosen).containsExactly(7);
    }
}
