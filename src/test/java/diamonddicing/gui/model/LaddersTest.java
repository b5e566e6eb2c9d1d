package diamonddicing.gui.model;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What comes first on taking a slider whose ladder another slider has just outdated. */
class LaddersTest {
    private static final Settings SALES = Sample.ALL.get(0).settings();

    @RegisterExtension
    private final ManualScheduler scheduler = new ManualScheduler();

    private final Explorer explorer = new Explorer(Loaded.of(SALES), SALES, scheduler);
    private final Set<String> arrivals = new LinkedHashSet<>();

    @BeforeEach
    void moveTheFirstSlider() {
        explorer.refresh();
        scheduler.settle();
        explorer.drag(0, BigDecimal.valueOf(4));
        explorer.onChange(() -> {
            explorer.results().diamond().ifPresent(diamond -> arrivals.add("dice"));
            explorer.results().ladder(1).ifPresent(ladder -> arrivals.add("ladder"));
            explorer.results().trace().ifPresent(trace -> arrivals.add("cascade"));
        });
    }

    @AfterEach
    void close() {
        explorer.close();
    }

    @Test
    void theAnswerStaysUntilTheSliderMoves() {
        explorer.activate(1);
        assertThat(arrivals).isEmpty();
        assertThat(explorer.results().outcome().orElseThrow().cells()).isEqualTo(9);
    }

    @Test
    void onePositionGetsItsDiceAndThenItsLadder() {
        explorer.drag(1, BigDecimal.valueOf(9));
        scheduler.settle();
        assertThat(arrivals).containsExactly("dice", "ladder", "cascade");
    }

    @Test
    void positionsThatOutrunTheDiceGetTheLadderFirst() {
        explorer.drag(1, BigDecimal.valueOf(9));
        scheduler.deliver();
        explorer.drag(1, BigDecimal.valueOf(8));
        scheduler.settle();
        assertThat(arrivals).containsExactly("ladder", "dice", "cascade");
    }
}
