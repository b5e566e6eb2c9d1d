package diamonddicing.explore.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.cube.Subsets;
import diamonddicing.dice.RandomNetwork;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;

class NetworkLayoutTest {
    private static List<String> places(NetworkLayout layout) {
        return IntStream.range(0, layout.nodeCount())
                .mapToObj(node -> layout.slice(node) + " at " + place(layout, layout.slice(node)))
                .toList();
    }

    private static Point2D place(NetworkLayout layout, int slice) {
        return new Point2D(layout.x(layout.nodeOf(slice)), layout.y(layout.nodeOf(slice)));
    }

    /** Two cliques of six, and a chain from the first to the second if they are bridged. */
    private static Cube cliques(int chain, boolean bridged) {
        List<RandomTable.Row> rows = new ArrayList<>();
        for (int one = 0; one < 12; one++) {
            for (int other = one + 1; other < (one < 6 ? 6 : 12); other++) {
                rows.add(new RandomTable.Row(List.of(one, other), 1));
            }
        }
        for (int link = 0; link < chain; link++) {
            rows.add(new RandomTable.Row(List.of(link == 0 ? 0 : 11 + link, 12 + link), 1));
        }
        if (bridged) {
            rows.add(new RandomTable.Row(List.of(5, 6), 1));
        }
        return new RandomNetwork(Aggregator.COUNT, 12 + chain, rows).cube();
    }

    @Test
    void theSameLinksGiveTheSameDrawingWithNoTwoNodesInOnePlace() {
        LongStream.range(0, 40).mapToObj(RandomNetwork::of).forEach(network -> {
            List<RandomTable.Row> shuffled = new ArrayList<>(network.rows());
            Collections.shuffle(shuffled, new Random(1));
            try (Cube cube = network.cube();
                    Cube again = new RandomNetwork(network.aggregator(), network.nodes(), shuffled).cube()) {
                NetworkLayout layout = NetworkLayout.of(cube, Progress.NONE);

                assertThat(places(NetworkLayout.of(again, Progress.NONE))).isEqualTo(places(layout));
                assertThat((long) layout.links().count()).isEqualTo(cube.cells().count());
                for (int slice = 0; slice < layout.nodeCount(); slice++) {
                    for (int other = 0; other < slice; other++) {
                        assertThat(place(layout, slice).distance(place(layout, other)))
                                .isGreaterThan(0.3);
                    }
                }
            }
        });
    }

    @Test
    void groupsStandApartWhetherOrNotALinkJoinsThem() {
        for (boolean bridged : List.of(true, false)) {
            try (Cube cube = cliques(0, bridged)) {
                NetworkLayout layout = NetworkLayout.of(cube, Progress.NONE);
                List<Point2D> centres = IntStream.of(0, 6)
                        .mapToObj(first -> IntStream.range(first, first + 6)
                                .mapToObj(slice -> place(layout, slice).multiply(1 / 6.0))
                                .reduce(Point2D.ZERO, Point2D::add))
                        .toList();
                for (int slice = 0; slice < 12; slice++) {
                    assertThat(place(layout, slice).distance(centres.get(slice / 6)))
                            .isLessThan(place(layout, slice).distance(centres.get(1 - slice / 6)));
                }
            }
        }
    }

    @Test
    void ofTooManyNodesTheInnermostAreDrawnAndWhatHangsOnThem() {
        try (Cube cube = cliques(10, true)) {
            NetworkLayout layout = NetworkLayout.of(cube, 15, Progress.NONE);

            assertThat(layout.isWhole()).isFalse();
            assertThat(IntStream.range(0, layout.nodeCount()).map(layout::slice).sorted())
                    .containsExactlyElementsOf(IntStream.range(0, 15).boxed().toList());
            assertThat(layout.shell(layout.nodeOf(3))).isGreaterThan(layout.shell(layout.nodeOf(13)));
        }
    }

    @Test
    void aDiamondOutsideTheInnermostIsBroughtInAndTheOthersStayPut() {
        try (Cube cube = cliques(10, true)) {
            NetworkLayout base = NetworkLayout.of(cube, 15, Progress.NONE);
            boolean[] kept = new boolean[22];
            IntStream.of(0, 12, 13, 14, 15, 20, 21).forEach(slice -> kept[slice] = true);

            NetworkLayout wider = base.including(cube, Subsets.totalsWithin(cube, kept, Progress.NONE), Progress.NONE);

            assertThat(wider.nodeCount()).isEqualTo(15);
            assertThat(IntStream.of(15, 20, 21).map(wider::nodeOf)).doesNotContain(NetworkLayout.NONE);
            assertThat(places(wider)).filteredOn(places(base)::contains).hasSize(12);
        }
    }

    @Test
    void itCanBeCancelled() {
        Progress untilTheLayout = new Progress() {
            private boolean started;

            @Override
            public void report(String stage, double fraction) {
                started |= stage.startsWith("Laying out");
            }

            @Override
            public boolean isCancelled() {
                return started;
            }
        };
        try (Cube cube = cliques(3, true)) {
            assertThatThrownBy(() -> NetworkLayout.of(cube, untilTheLayout)).isInstanceOf(CancellationException.class);
        }
    }
}
