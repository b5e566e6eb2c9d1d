package diamonddicing.export.internal;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes each value with its totals: all in one table, or ranked in a table for each dimension. */
final class ValueTotals {
    private final Settings settings;
    private final Diamond diamond;
    private final Axes axes;
    private final Standings standings;
    private final List<List<Standings.Extra>> extras;

    ValueTotals(Settings settings, Diamond diamond) {
        this.settings = settings;
        this.diamond = diamond;
        axes = diamond.axes();
        standings = new Standings(diamond);
        extras = IntStream.range(0, axes.dimensionCount())
                .mapToObj(standings::extras)
                .toList();
    }

    long writeAll(RowWriter writer, Progress progress) throws IOException {
        List<String> names = namesOf(extras.stream().flatMap(List::stream));
        ValueTable table = new ValueTable(axes, writer, header(names).toArray(String[]::new));
        for (int slice = 0; slice < axes.sliceCount(); slice++) {
            table.report(slice, progress);
            if (diamond.start().has(slice)) {
                table.add(slice, facts(slice, names).toArray());
            }
        }
        return table.rows();
    }

    void writeRanked(int dimension, RowWriter writer, Progress progress) throws IOException {
        List<String> names = namesOf(extras.get(dimension).stream());
        boolean labelled = axes.hasLabels(dimension);
        writer.write(line("rank", axes.dimension(dimension).name(), labelled, "label", header(names)));
        int rank = 0;
        for (int slice : standings.ranked(dimension)) {
            progress.checkCancelled();
            writer.write(line(
                    BigDecimal.valueOf(++rank),
                    axes.valueOf(slice),
                    labelled,
                    axes.labelOf(slice),
                    facts(slice, names)));
        }
    }

    private static List<Object> line(Object rank, String value, boolean labelled, String label, List<?> facts) {
        List<Object> line = new ArrayList<>(labelled ? List.of(rank, value, label) : List.of(rank, value));
        line.addAll(facts);
        return line;
    }

    private static List<String> namesOf(Stream<Standings.Extra> some) {
        return some.map(Standings.Extra::name).distinct().toList();
    }

    private List<String> header(List<String> names) {
        List<String> header = new ArrayList<>(List.of(RowSelection.FLAG, "total_in_diamond", "total_in_cube"));
        if (!axes.isDirected()) {
            header.add("carats");
        }
        names.forEach(name -> header.addAll(List.of(name + "_in_diamond", name + "_in_cube", name + "_needed")));
        return header;
    }

    private List<Object> facts(int slice, List<String> names) {
        int dimension = axes.dimensionOf(slice);
        boolean retained = diamond.kept().has(slice);
        List<Object> facts = new ArrayList<>(List.of(
                String.valueOf(retained),
                retained ? axes.scale().toDecimal(diamond.kept().get(slice)) : "",
                axes.scale().toDecimal(diamond.start().get(slice))));
        if (!axes.isDirected()) {
            facts.add(settings.carats().get(dimension));
        }
        for (String name : names) {
            Optional<Integer> condition = extras.get(dimension).stream()
                    .filter(extra -> extra.name().equals(name))
                    .map(Standings.Extra::condition)
                    .findFirst();
            facts.add(orBlank(condition.flatMap(known -> standings.total(diamond.kept(), known, slice))));
            facts.add(orBlank(condition.flatMap(known -> standings.total(diamond.start(), known, slice))));
            facts.add(orBlank(condition.flatMap(standings::needed)));
        }
        return facts;
    }

    static Object orBlank(Optional<BigDecimal> number) {
        return number.isPresent() ? number.get() : "";
    }
}
