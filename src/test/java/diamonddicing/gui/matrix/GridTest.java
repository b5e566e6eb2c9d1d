package diamonddicing.gui.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.gui.model.Trace;
import diamonddicing.gui.model.Traces;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    @TempDir
    private Path folder;

    private Settings settings(Set<String> rows, boolean network, int carats) throws IOException {
        Path file = Files.write(
                folder.resolve("pairs.csv"),
                Stream.concat(Stream.of("one,other"), rows.stream()).toList());
        Settings plain = Settings.of(
                new FileSource(file, ImportOptions.DETECT.with(ReadingOption.HEADER_ROWS.of("1"))),
                new CubeSpec(List.of("one", "other"), Aggregator.COUNT, "", RowRules.DEFAULT));
        return (network ? plain.with(RowOption.NETWORK.on()) : plain).withCarats(List.of(BigDecimal.valueOf(carats)));
    }

    private static Grid grid(Trace trace, int bins) {
        Axes axes = trace.loaded().axes();
        List<Span> sides = Stream.of(0, axes.dimensionOfField(1))
                .map(d -> new Span(d, (int) axes.dimension(d).size(), 0, 0, 0)
                        .whole()
                        .binned(bins))
                .toList();
        return Grid.of(
                new Grid.View(trace, sides.get(0), sides.get(1), trace.stepCount(), false, false, Optional.empty()),
                Progress.NONE);
    }

    @Test
    void aNetworkIsItsAdjacencyMatrixAndTotalsAreDegreesInTheCore() throws IOException {
        Random random = new Random(1);
        Set<String> links = new HashSet<>();
        while (links.size() < 70) {
            int one = random.nextInt(29);
            links.add("n" + one + ",n" + (one + 1 + random.nextInt(29 - one)));
        }
        Traces.with(settings(links, true, 3), trace -> {
            Grid grid = grid(trace, 100);
            Span side = grid.view().rows();
            int kept = grid.leftAfter(trace.stepCount(), side);
            assertThat(kept).isBetween(4, side.size() - 1);
            for (int row = 0; row < side.bins(); row++) {
                int degree = 0;
                for (int column = 0; column < side.bins(); column++) {
                    String one = GridWords.label(grid, side, row);
                    String other = GridWords.label(grid, side, column);
                    boolean linked = links.contains(one + "," + other) || links.contains(other + "," + one);
                    assertThat(grid.standing(row, column).isPresent()).isEqualTo(linked);
                    degree += linked && column < kept ? 1 : 0;
                }
                assertThat(grid.total(side, row).orElse(-1)).isEqualTo(row < kept ? degree : -1);
            }
        });
    }

    /** The diamond's edge, the last bin and a network's diagonal all leave a bin fewer pairs than the rest. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFullDiamondIsEquallyDenseInEveryBin(boolean network) throws IOException {
        Set<String> rows = new HashSet<>();
        for (int one = 0; one < 23; one++) {
            rows.add("n" + one + ",leaf" + one);
            for (int other = 0; other < 23; other++) {
                rows.add("n" + one + ",n" + other);
            }
        }
        Traces.with(settings(rows, network, 2), trace -> {
            Grid grid = grid(trace, 7);
            List<Double> densities = new ArrayList<>();
            for (int row = 0; row < grid.view().rows().bins(); row++) {
                for (int column = 0; column < grid.view().columns().bins(); column++) {
                    if (grid.standing(row, column).equals(Optional.of(Grid.Standing.LEFT))) {
                        densities.add(grid.density(Grid.Standing.LEFT, row, column));
                    }
                }
            }
            assertThat(densities).hasSizeGreaterThan(15).containsOnly(1.0);
        });
    }

    @Test
    void aDirectedLinkGoesFromItsRowToItsColumn() throws IOException {
        Traces.with(settings(Set.of("a,b", "a,c", "b,c"), false, 0).with(RowOption.DIRECTED.on()), trace -> {
            Grid grid = grid(trace, 100);
            Span rows = grid.view().rows();
            Span columns = grid.view().columns();
            List<String> found = new ArrayList<>();
            for (int row = 0; row < rows.bins(); row++) {
                String from = GridWords.label(grid, rows, row);
                found.add(from + " out " + GridWords.total(grid, rows, row) + " in "
                        + GridWords.total(grid, columns, row));
                for (int column = 0; column < columns.bins(); column++) {
                    if (grid.standing(row, column).isPresent()) {
                        found.add(from + GridWords.label(grid, columns, column));
                    }
                }
            }
            assertThat(found)
                    .containsExactlyInAnyOrder("ab", "ac", "bc", "a out 2 in 0", "b out 1 in 1", "c out 0 in 2");
        });
    }

    @Test
    void theTopOfTheKeyIsRound() {
        assertThat(Stream.of(12.3e9, 13.3e9, 1.0, 0.744).map(Shades::roundUp)).containsExactly(15e9, 15e9, 1.0, 0.75);
    }
}
