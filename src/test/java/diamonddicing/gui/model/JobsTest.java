package diamonddicing.gui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.concurrent.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JobsTest {
    @RegisterExtension
    private final ManualScheduler scheduler = new ManualScheduler();

    private final List<String> log = new ArrayList<>();
    private final Jobs jobs = new Jobs(scheduler, () -> {}, failure -> log.add("failed: " + failure.getMessage()));

    private Job<String> command(String name) {
        return jobs.run(name, progress -> note("ran " + name), result -> log.add("got " + name));
    }

    private Derived<String, String> derived(Derived.Urgency urgency) {
        return jobs.derive("deriving", urgency, (key, progress) -> note("made " + key));
    }

    private String note(String event) {
        log.add(event);
        return event;
    }

    @Test
    void commandsGoFirstInOrderAndThenTheMostUrgentValue() {
        derived(Derived.Urgency.DETAIL).want("detail");
        derived(Derived.Urgency.ANSWER).want("answer");
        command("a");
        command("b");
        scheduler.settle();
        assertThat(log).containsExactly("ran a", "got a", "ran b", "got b", "made answer", "made detail");
        assertThat(jobs.isIdle()).isTrue();
    }

    @Test
    void moreUrgentWorkOvertakesAValueWhichStartsAgainLater() {
        Derived<String, String> detail = derived(Derived.Urgency.DETAIL);
        detail.want("detail");
        scheduler.deliver();
        derived(Derived.Urgency.ANSWER).want("answer");
        scheduler.settle();
        assertThat(log).containsExactly("made answer", "made detail");
        assertThat(detail.current()).contains("made detail");
    }

    @Test
    void aResultThatIsStoppedOnItsWayIsHandedOverOnlyToBeClosed() {
        Job<String> job = command("a").onUnwanted(result -> log.add("closed")).onEnd(() -> log.add("ended"));
        scheduler.deliver();
        scheduler.work();
        job.stop();
        scheduler.settle();
        assertThat(log).containsExactly("ran a", "closed", "ended");
    }

    @Test
    void cancelStopsEverythingButTidyingUntilResumed() {
        derived(Derived.Urgency.ANSWER).want("answer");
        command("a");
        jobs.release(() -> log.add("released"));
        jobs.cancel();
        scheduler.settle();
        assertThat(log).containsExactly("released");
        assertThat(jobs.isPaused()).isTrue();
        jobs.resume();
        scheduler.settle();
        assertThat(log).containsExactly("released", "made answer");
    }

    @Test
    void nothingIsReleasedUnderACommandThatWasQueuedBefore() {
        command("a");
        jobs.release(() -> log.add("released"));
        scheduler.settle();
        assertThat(log).containsExactly("ran a", "got a", "released");
    }

    @Test
    void onlyADragsOwnWorkRunsUntilTheSliderRests() {
        jobs.holdBriefly(urgency -> urgency != Derived.Urgency.DRAG);
        derived(Derived.Urgency.ANSWER).want("answer");
        derived(Derived.Urgency.DRAG).want("ladder");
        scheduler.settle();
        assertThat(log).containsExactly("made ladder");
        assertThat(jobs.isIdle()).isFalse();
        scheduler.rest();
        scheduler.settle();
        assertThat(log).containsExactly("made ladder", "made answer");
    }

    @Test
    void aFailureIsReportedAndTheQueueGoesOn() {
        jobs.<String>run(
                "bad",
                progress -> {
                    throw new OutOfMemoryError("no room");
                },
                log::add);
        command("a");
        scheduler.settle();
        assertThat(log).containsExactly("failed: no room", "ran a", "got a");
    }

    @Test
    void onlyTheNewestReportIsShown() {
        Job<Boolean> job = jobs.run(
                "start",
                progress -> {
                    progress.report("first", 0.1);
                    progress.report("second", 0.5);
                    return true;
                },
                done -> {});
        job.stage().addListener((property, old, stage) -> log.add(stage));
        job.fraction().addListener((property, old, done) -> log.add(done.toString()));
        scheduler.settle();
        assertThat(log).containsExactly("second", "0.5");
    }

    @Test
    void workRunsAsATaskWhichCarriesItsProgressAndItsResult() {
        Job<String> job = command("a");
        scheduler.deliver();
        Task<?> task = (Task<?>) scheduler.waiting().get(0);
        assertThat(job.stage()).isSameAs(task.messageProperty());
        assertThat(job.fraction()).isSameAs(task.progressProperty());
        scheduler.settle();
        assertThat(task.getValue()).isEqualTo("ran a");
        assertThat(log).containsExactly("ran a", "got a");
    }

    @Test
    void stoppingRaisesAFlagAndInterruptsNobody() {
        Job<Boolean> job = jobs.run(
                "long",
                progress -> {
                    jobs.cancel();
                    return log.add(progress.isCancelled() + " "
                            + Thread.currentThread().isInterrupted());
                },
                done -> log.add("got it"));
        job.onEnd(() -> log.add("ended"));
        scheduler.settle();
        assertThat(log).containsExactly("true false", "ended");
    }

    private Derived<String, String> dice() {
        return jobs.deriveForSliders("dicing", Derived.Urgency.ANSWER, (key, progress) -> note("diced " + key));
    }

    private void onlySlidersWork() {
        scheduler.deliver();
        scheduler.work(Scheduler.Lane.SLIDERS);
        scheduler.deliver();
    }

    @Test
    void aSliderWaitsNeitherForACommandNorForAViewThatIsSlowToStop() {
        Derived<String, String> dice = dice();
        derived(Derived.Urgency.VIEW).want("profile");
        scheduler.deliver();
        dice.want("5");
        onlySlidersWork();
        assertThat(dice.current()).contains("diced 5");
        command("export");
        command("another");
        scheduler.work();
        scheduler.deliver();
        dice.want("6");
        onlySlidersWork();
        assertThat(log).containsExactly("diced 5", "diced 6");
        scheduler.settle();
        assertThat(log).endsWith("got export", "ran another", "got another", "made profile");
    }

    @Test
    void aDatabaseServesOneLaneAtATime() {
        jobs.setSideBySide(false);
        command("export");
        dice().want("5");
        onlySlidersWork();
        assertThat(log).isEmpty();
        scheduler.settle();
        assertThat(log).containsExactly("ran export", "got export", "diced 5");
    }

    @Test
    void nothingIsReleasedUnderADice() {
        dice().want("5");
        scheduler.deliver();
        jobs.release(() -> log.add("released"));
        scheduler.deliver();
        assertThat(scheduler.waiting()).hasSize(1);
        scheduler.settle();
        assertThat(log).containsExactly("diced 5", "released");
    }

    @Test
    void aHiddenViewComputesNothingAndStopsWhatItBegan() {
        BooleanProperty inView = new SimpleBooleanProperty(false);
        Derived<String, String> profile = derived(Derived.Urgency.VIEW).onlyWhile(inView);
        profile.want("profile");
        scheduler.settle();
        inView.set(true);
        scheduler.deliver();
        inView.set(false);
        scheduler.settle();
        assertThat(log).isEmpty();
        inView.set(true);
        scheduler.settle();
        assertThat(profile.current()).contains("made profile");
    }

    @Test
    void aPartOfAResultIsDroppedOnceItsWorkIsCancelled() {
        for (String part : List.of("kept", "dropped")) {
            Job<Boolean> job = jobs.run(
                    part,
                    progress -> {
                        jobs.publish(progress, () -> log.add(part));
                        return true;
                    },
                    done -> {});
            scheduler.deliver();
            scheduler.work();
            if (part.equals("dropped")) {
                job.stop();
            }
            scheduler.settle();
        }
        assertThat(log).containsExactly("kept");
    }

    @Test
    void aSaveCountsAsUnsavedUntilItEnds() {
        jobs.save("a.csv", progress -> true, done -> {});
        jobs.save("b.csv", progress -> true, done -> {}).stop();
        assertThat(jobs.unsaved()).containsExactly("a.csv");
        scheduler.settle();
        assertThat(jobs.unsaved()).isEmpty();
    }

    @Test
    void nothingStartsOrArrivesAfterShuttingDown() {
        command("a");
        command("b");
        scheduler.deliver();
        scheduler.work();
        jobs.shutDown(() -> log.add("closed"));
        scheduler.settle();
        assertThat(log).containsExactly("ran a", "closed");
    }
}
