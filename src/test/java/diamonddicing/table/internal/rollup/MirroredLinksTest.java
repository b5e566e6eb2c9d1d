package diamonddicing.table.internal.rollup;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RollUp;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.TableBuilder;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MirroredLinksTest {
    private record Link(int from, int to, int weight) {}

    private static List<Link> links(long seed) {
        Random random = new Random(seed);
        int mirroredInFour = random.nextInt(5);
        List<Link> links = new ArrayList<>();
        for (int left = 1 + random.nextInt(25); left > 0; left--) {
            int from = random.nextInt(9);
            Link link = new Link(from, (from + 1 + random.nextInt(8)) % 9, random.nextInt(4));
            links.add(link);
            if (random.nextInt(4) < mirroredInFour) {
                links.add(new Link(link.to(), link.from(), link.weight()));
            }
        }
        return links;
    }

    private static List<Integer> weights(List<Link> links, int from, int to) {
        return links.stream()
                .filter(link -> link.from() == from && link.to() == to)
                .map(Link::weight)
                .sorted()
                .toList();
    }

    @Property(tries = 200, seed = "71")
    void aLinkWithTheSameWeightsBothWaysIsNoticedAndCanCountOnce(@ForAll long seed) {
        List<Link> links = links(seed);
        List<Link> reverses = links.stream()
                .filter(link -> link.from() > link.to()
                        && weights(links, link.from(), link.to()).equals(weights(links, link.to(), link.from())))
                .toList();
        CubeSpec spec =
                new CubeSpec(List.of("a", "b"), Aggregator.SUM, "w", RowRules.DEFAULT.with(new Option("network", "")));
        try (TableBuilder builder = new TableBuilder(List.of("a", "b", "w"))) {
            links.forEach(link -> builder.addRow(1, List.of("n" + link.from(), "n" + link.to(), "" + link.weight())));
            try (Table table = builder.build();
                    RowCoder coder = RowCoder.of(table.stored(), spec, Progress.NONE)) {
                RowLedger ledger = new RowLedger(coder);
                try (Cube twice = TableRollUp.build(coder, coder.axes(), ledger, Progress.NONE)) {
                    assertThat(twice.totals().total()).isEqualTo(sum(links));
                    assertThat(ledger.mirrors())
                            .isEqualTo(new MirroredLinks.Count(
                                    twice.totals().cells(),
                                    reverses.stream()
                                            .map(link -> List.of(link.from(), link.to()))
                                            .distinct()
                                            .count()));
                }
                RollUp rolled = RollUp.of(
                        table, spec.withRules(spec.rules().with(new Option("both-ways", "once"))), Progress.NONE);
                try (Cube once = rolled.cube()) {
                    assertThat(once.totals().total()).isEqualTo(sum(links) - sum(reverses));
                    assertThat(once.totals().cells()).isEqualTo(ledger.mirrors().links());
                    assertThat(rolled.report().rowsUsed()).isEqualTo(links.size() - reverses.size());
                }
            }
        }
    }

    private static long sum(List<Link> links) {
        return links.stream().mapToLong(Link::weight).sum();
    }
}
