package diamonddicing.gui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DerivedTest {
    @RegisterExtension
    private final ManualScheduler scheduler = new ManualScheduler();

    private final List<Throwable> failures = new ArrayList<>();
    private final List<Integer> computed = new ArrayList<>();
    private final Jobs jobs = new Jobs(scheduler, () -> {}, failures::add);
    private final Derived<Integer, Integer> share = jobs.derive("dividing", Derived.Urgency.ANSWER, (key, progress) -> {
        computed.add(key);
        return 60 / key;
    });

    private void settleOn(int key) {
        share.want(key);
        scheduler.settle();
    }

    @Test
    void anOldValueIsTheLatestButNotCurrent() {
        settleOn(2);
        share.want(3);
        assertThat(share.current()).isEmpty();
        assertThat(share.latest()).contains(30);
    }

    @Test
    void goingBackToTheKeyInHandComputesNothing() {
        settleOn(2);
        share.want(3);
        settleOn(2);
        assertThat(share.current()).contains(30);
        assertThat(computed).containsExactly(2);
    }

    @Test
    void aFailureIsNotRepeatedUntilTheUserAsks() {
        settleOn(0);
        settleOn(0);
        assertThat(failures).hasSize(1);
        jobs.resume();
        scheduler.settle();
        assertThat(failures).hasSize(2);
    }

    @Test
    void aValueOnItsWayFromAnotherCubeIsForgotten() {
        share.want(2);
        scheduler.deliver();
        scheduler.work();
        jobs.forgetDerived();
        scheduler.settle();
        assertThat(share.latest()).isEmpty();
    }

    @Test
    void inAnyOrderOfEventsOnlyTheWantedValueIsCurrentAndItComes() {
        Random random = new Random(1);
        int wanted = 1;
        share.want(wanted);
        for (int event = 0; event < 5000; event++) {
            switch (random.nextInt(8)) {
                case 0, 1 -> {
                    wanted = 1 + random.nextInt(4);
                    share.want(wanted);
                }
                case 2, 3 -> scheduler.deliver();
                case 4, 5 -> scheduler.work();
                case 6 -> jobs.cancel();
                default -> {
                    jobs.resume();
                    scheduler.settle();
                    assertThat(share.current()).isPresent();
                }
            }
            assertThat(share.current().orElse(60 / wanted)).isEqualTo(60 / wanted);
        }
    }
}
