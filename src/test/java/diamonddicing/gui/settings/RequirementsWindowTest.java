package diamonddicing.gui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.gui.model.Loaded;
import diamonddicing.table.internal.rules.Requirement;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class RequirementsWindowTest extends CardWindowTest {
    private List<String> required() {
        return read(() -> explorer().settings().spec().requirements().stream()
                .map(Requirement::text)
                .toList());
    }

    private void productsNeedCities(String howMany) {
        choose("#and-0", "Different values of", "city");
        enter("#carats-2", howMany);
    }

    @Test
    void aRequirementIsAddedAsASentenceEditedRemovedAndUndone() {
        productsNeedCities("4");
        assertThat(text("#cards")).contains("at least | 4 | different city");
        assertThat(text("#headline")).isEqualTo("An empty diamond");
        choose("#what-2", "A largest", "sales");
        assertThat(required()).containsExactly("max(sales)>=4 per product");
        assertThat(faults()).isEmpty();
        press("#drop-2");
        assertThat(required()).isEmpty();
        press("#undo");
        press("#undo");
        assertThat(required()).containsExactly("distinct(city)>=4 per product");
    }

    @Test
    void itsSliderNeverLoadsAgainAndAShareStaysAShare() {
        productsNeedCities("40%");
        Loaded loaded = read(() -> explorer().loaded());
        assertThat(text("#what-2")).isEqualTo("of the different city");
        assertThat(lookup("#limit-2").queryLabeled().getText()).isEqualTo("empty past 60%");
        interact(() -> lookup("#slider-2").query().requestFocus());
        type(KeyCode.END);
        settle();
        assertThat(required()).containsExactly("distinct(city)>=60% per product");
        hover(centreOf(lookup("#slider-2 .thumb").query()));
        press(MouseButton.PRIMARY);
        hover(centreOf(lookup("#slider-2").query()).subtract(200, 0));
        release(MouseButton.PRIMARY);
        settle();
        assertThat(required()).containsExactly("distinct(city)>=0% per product");
        assertThat(read(() -> explorer().loaded())).isSameAs(loaded);
        press("#undo");
        choose("#what-2", "As a share of the whole table");
        assertThat(required()).containsExactly("distinct(city)>=3 per product");
    }

    @Test
    void eachConditionHasAColumnAndOneThatRemovesNothingSaysSo() {
        productsNeedCities("2");
        assertThat(List.of(text("#idle-0"), text("#idle-2"))).containsExactly("", "removes nothing");
        enter("#carats-0", "0");
        choose("#what-2", "A largest", "sales");
        enter("#carats-2", "3");
        assertThat(List.of(text("#idle-0"), text("#idle-2"))).containsExactly("removes nothing", "");
        assertThat(rows("#values")).anyMatch(row -> row.matches("TV \\| [\\d.]+ \\| ▼ [\\d.]+ \\|.*dropped.*"));
        press("TV");
        assertThat(text(".values-pane .why-card")).contains("largest sales", "short");
    }

    @Test
    void aCardWeighedInItsOwnWayTakesNoPartInKappaOrANewWeighing() {
        and(1, "Instead of the carats", "A number of cells");
        assertThat(lookup("#slider-1").tryQuery()).isEmpty();
        press("Rows");
        press("#find-kappa");
        assertThat(read(() -> explorer().settings().carats()))
                .map(BigDecimal::intValue)
                .containsExactly(5, 0);
        press("#drop-2");
        assertThat(lookup("#slider-1").tryQuery()).isPresent();
        assertThat(read(() -> explorer().settings().pinned())).isEmpty();
    }

    @Test
    void aDirectedNetworkHasASliderForEachDirection() throws IOException {
        open(write("votes.csv", "voter,candidate\na,b\nb,c\nc,a\nc,d\n"));
        choose("#shape", "Treat as a directed network");
        press("#pin-0");
        enter("#carats-0", "0");
        enter("#carats-1", "1");
        assertThat(text("#cards")).contains("0 | outgoing links", "1 | incoming links", "4 of 4 kept");
        enter("#carats-0", "1");
        assertThat(text("#kept-0")).isEqualTo("3 of 4 kept");
    }

    @Test
    void aSizeIsAskedForBesideKappa() {
        press("#by-size");
        enter("#size", "3");
        assertThat(text("#kappa-note")).isEqualTo("The highest carats that keep at least 3 products are 7.3.");
        enter("#size", "7");
        assertThat(text("#kappa-note")).startsWith("No carats keep 7 products");
        enter("#size", "120%");
        assertThat(text("#message")).contains("“120” is not a size");
    }

    @Test
    void whereKappaIsOneCellASizeIsOffered() throws IOException {
        open(write("outlier.csv", "shop,item,sales\nx,p,1000\nx,q,3\ny,p,4\ny,q,5\n"));
        press("Sum");
        press("#find-kappa");
        assertThat(text("#kappa-note")).contains("outlier");
        press("#find-size");
        assertThat(text("#headline")).isEqualTo("A 2 × 2 diamond");
    }
}
