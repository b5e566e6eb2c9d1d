package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Follows docs/tour.md word for word. */
@Tag("slow")
class TourTest extends WindowTest {
    private void showValuesOf(String dimension) {
        click(lookup("#value-tabs").lookup(dimension).query());
        settle();
    }

    /** Where the manual has a picture. */
    void illustrate(String name) {
        assertThat(faults()).as(name).isEmpty();
    }

    @Test
    void readingTheSalesTable() {
        press("TV");
        assertThat(text(".values-pane .why-card")).contains("lost 3.4", "Chicago");
        illustrate("sales");

        press("#pin-1");
        press("Find κ");
        assertThat(List.of(text("#carats-0"), text("#carats-1"))).containsExactly("6.8", "10");
        press("#pin-1");
        press("Find κ");
        assertThat(List.of(text("#carats-0"), text("#carats-1"))).containsOnly("7.4");
    }

    @Test
    void analysingTheStrikes() {
        press("Samples…");
        press("#sample-5");
        press("Rows");
        enter("#carats-0", "100");
        assertThat(text(".headline")).contains("33 airports", "8 species", "15 operators", "6,678 of 10,000");

        showValuesOf("species");
        assertThat(rows("#values")).anyMatch(row -> row.startsWith("Red-tailed hawk | 100 | 56 |"));
        showView("Profile");
        assertThat(text("#profile-sentence")).contains("Approach", "50%", "39%");
        illustrate("profile");

        showValuesOf("operator");
        press("AMERICAN AIRLINES");
        press("What if it were gone?");
        assertThat(text("#compare-sentence")).contains("21 airports, 4 species and 9 operators");
        illustrate("compare");

        press("#compare-clear");
        press("Keep as the baseline");
        enter("#carats-0", "10");
        assertThat(text("#compare-sentence")).contains("17 airports", "entered");
        showView("Each");
        press("date by year");
        assertThat(text("#each-sentence")).containsPattern("^[1-9]\\d* airports? (is|are) in all 13");
    }
}
