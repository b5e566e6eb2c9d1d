package diamonddicing.gui.values;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.Sample;
import diamonddicing.gui.WindowTest;
import java.io.IOException;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ValuesPaneTest extends WindowTest {
    private List<String> listed() {
        return rows("#values").stream().map(row -> row.split(" \\| ")[0]).toList();
    }

    @Test
    void columnsThatGoBackToTheirPreferredWidthsAreFittedAgain() {
        interact(() -> lookup("#values").queryTableView().getColumns().get(0).setPrefWidth(600));
        settle();
        assertThat(faults()).isEmpty();
    }

    @Test
    void oneClickListsTheValuesAtTheEdgeAndAnExplanationCanBeDismissed() {
        press("Nearest to falling");
        assertThat(listed()).containsExactly("Camcorder", "Phone", "Camera");
        press("Just missed");
        assertThat(listed()).containsExactly("DVD Player", "Game Console", "TV");
        Point2D play = centreOf(lookup("#play").query());
        press("TV");
        assertThat(centreOf(lookup("#play").query())).isEqualTo(play);
        press(".values-pane .dismiss");
        assertThat(text(".values-pane .why-card")).startsWith("What to notice");
    }

    @Test
    @Tag("slow")
    void theTableShowsTheReplaysStep() {
        press("#back");
        press("#back");
        press("#back");
        assertThat(rows("#values")).hasSize(6).allMatch(row -> row.endsWith("still in"));
        assertThat(rows("#values")).anyMatch(row -> row.startsWith("TV | 7.3 | 3.9 |"));
    }

    @Test
    @Tag("slow")
    void theSearchLeadsToItsFirstMatchAndIsClearedByOtherSettings() {
        for (KeyCode key : List.of(KeyCode.DOWN, KeyCode.ENTER)) {
            TextField search = lookup("#search").query();
            interact(() -> {
                search.requestFocus();
                search.setText(key == KeyCode.DOWN ? "pho" : "tv");
            });
            type(key);
            settle();
            assertThat(text(".values-pane .why-card")).contains(key == KeyCode.DOWN ? "“Phone” kept" : "“TV” dropped");
            assertThat(read(() -> stage().getScene().getFocusOwner().getId())).isEqualTo("values");
        }
        open(Sample.ALL.get(0).settings().withLinked(true));
        assertThat(text("#search")).isEmpty();
    }

    @Test
    @Tag("slow")
    void severalValuesStaySelectedThroughANewOrderAndAreExcludedTogether() {
        press("Camera");
        push(KeyCode.SHIFT, KeyCode.DOWN);
        settle();
        press("Value");
        choose("#value-menu", "Exclude these 2 values");
        assertThat(listed()).containsExactly("Camcorder", "DVD Player", "Game Console", "TV");
    }

    @Test
    @Tag("slow")
    void numbersGiveWayBeforeANameIsCut() throws IOException {
        String name = "Dallas/Fort Worth International";
        open(write("strikes.csv", "airport,bird\n%s,gull\n%<s,dove\nOslo,gull\nOslo,dove\n".formatted(name)));
        assertThat(lookup("#values .table-cell .text").queryAllAs(Text.class))
                .extracting(Text::getText)
                .contains(name);
    }

    @Test
    @Tag("slow")
    void billionsAreShortenedAndLeaveRoomForTheStatus() throws IOException {
        open(write("arms.csv", "from,to,euros\n10,p,12345678901\n10,q,0.125\n9,p,23456789012\n-2.5,q,7\n"));
        press("Sum");
        choose("#measure", "euros");
        enter("#carats-0", "2.5M");
        press("Value");
        assertThat(rows("#values"))
                .containsExactly(
                        "-2.5 | 7 | 0 | 7 | dropped",
                        "9 | 23.4B | 23.4B | 23.4B | kept",
                        "10 | 12.3B | 12.3B | 12.3B | kept");
        assertThat(tipAt("dropped")).isEqualTo("dropped, step 1");
        hover(Point2D.ZERO);
        assertThat(tipAt("23.4B")).isEqualTo("23,456,789,012");
        assertThat(text("#carats-1")).isEqualTo("2,500,000");
        assertThat(faults()).isEmpty();
    }

    @Test
    @Tag("slow")
    void billionsLeaveRoomForAName() throws IOException {
        open(write("arms.csv", """
                from,to,euros
                United Kingdom,United Kingdom,12345678901
                United Kingdom,United States,7
                United States,United Kingdom,7
                United States,United States,0.125
                """));
        press("Sum");
        choose("#measure", "euros");
        assertThat(lookup("#values .table-cell .text").queryAllAs(Text.class))
                .extracting(Text::getText)
                .contains("United Kingdom");
        assertThat(faults()).isEmpty();
    }
}
