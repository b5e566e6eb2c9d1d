package diamonddicing.explore.internal;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.dice.Ladder;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.cores.CoreNumbers;
import diamonddicing.work.Progress;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class SweepWorkTest {
    @Test
    void onTheBibleSamplePassesPeakJustAboveKappaAndVisitsWellBelow() {
        Settings settings = Sample.ALL.stream()
                .filter(sample -> sample.title().contains("King James"))
                .findFirst()
                .orElseThrow()
                .settings();
        try (Dataset dataset = settings.source().open();
                LoadedCube cube = dataset.load(settings.spec(), Progress.NONE)) {
            SweepWork sweep = SweepWork.run(cube, settings, sofar -> {}, Progress.NONE);

            assertThat(sweep.kappa()).isEqualTo(11);
            assertThat(sweep.dices().stream()
                            .max(Comparator.comparingLong(SweepWork.Dice::passes))
                            .orElseThrow()
                            .carats())
                    .isEqualTo(12);
            assertThat(sweep.dices().stream()
                            .max(Comparator.comparingLong(SweepWork.Dice::visited))
                            .orElseThrow()
                            .carats())
                    .isEqualTo(5);
        }
    }

    @Test
    void aPassVisitsWhatIsLeftUnlessItIsBasics() {
        Settings sales = Sample.ALL.get(0).settings();
        try (Dataset dataset = sales.source().open();
                LoadedCube cube = dataset.load(sales.spec(), Progress.NONE)) {
            SweepWork basic = SweepWork.run(cube, sales.withEngine(Engine.BASIC), sofar -> {}, Progress.NONE);
            SweepWork tuned = SweepWork.run(cube, sales, sofar -> {}, Progress.NONE);

            assertThat(basic.dices()).allMatch(dice -> dice.visited() == 30L * dice.passes());
            assertThat(tuned.dices())
                    .filteredOn(dice -> dice.passes() == 2)
                    .isNotEmpty()
                    .allMatch(dice -> dice.cellsLeft() == 0 || dice.visited() == 30 + dice.cellsLeft());
        }
    }

    @Test
    void requirementsStayWhileTheCaratsSweep() {
        Settings orders = Sample.ALL.stream()
                .map(Sample::settings)
                .filter(settings -> !settings.spec().requirements().isEmpty())
                .findFirst()
                .orElseThrow();
        try (Dataset dataset = orders.source().open();
                LoadedCube cube = dataset.load(orders.spec(), Progress.NONE)) {
            SweepWork sweep = SweepWork.run(cube, orders, sofar -> {}, Progress.NONE);
            Ladder ladder = CoreNumbers.of(cube, orders, Progress.NONE).ladder();

            assertThat(ladder.cells(0)).isLessThan(cube.extent().cells());
            assertThat(sweep.kappa()).isEqualTo(ladder.carats(ladder.size() - 1));
            assertThat(sweep.dices()).allMatch(dice -> dice.cellsLeft() == ladder.cells(ladder.rungAt(dice.carats())));
        }
    }
}
