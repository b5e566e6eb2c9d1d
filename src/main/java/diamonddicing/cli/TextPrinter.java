package diamonddicing.cli;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.library.Explanation;
import diamonddicing.library.Frontier;
import diamonddicing.library.Rung;
import diamonddicing.table.LoadReport;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Summaries for people. Long lists are cut short; JSON has them whole. */
final class TextPrinter implements Printer {
    private static final int LISTED_VALUES = 20;
    private static final int LISTED_PASSES = 40;

    private final PrintWriter out;
    private final boolean network;
    private final String whyNothing;

    TextPrinter(PrintWriter out, boolean network, LoadReport report) {
        this.out = out;
        this.network = network;
        whyNothing = report.rowsUsed() == 0 ? "no row was used." : "the fixed carats alone leave nothing.";
    }

    @Override
    public void diamond(Settings settings, Diamond diamond) {
        Axes axes = diamond.axes();
        long[] kept = Extent.of(diamond.kept()).values();
        out.println(Words.size(axes, kept) + ": "
                + Words.share(
                        diamond.start(), diamond.kept().cells(), diamond.kept().total()));
        for (int d = 0; d < kept.length; d++) {
            Dimension dimension = axes.dimension(d);
            List<String> listed = diamond.kept()
                    .present(d)
                    .limit(LISTED_VALUES)
                    .mapToObj(slice -> Words.label(axes, slice))
                    .toList();
            out.println("  " + (axes.isNetwork() ? "nodes" : dimension.name()) + ", " + needs(settings, axes, d) + ": "
                    + Words.number(kept[d]) + " of "
                    + Words.number(dimension.size()) + " kept"
                    + (listed.isEmpty() ? "" : " (" + Words.list(listed, kept[d]) + ")"));
        }
        List<Long> passes = diamond.passes();
        if (!passes.isEmpty()) {
            out.println(cells() + " left after each pass: "
                    + passes.stream().limit(LISTED_PASSES).map(Words::number).collect(Collectors.joining(" → "))
                    + (passes.size() > LISTED_PASSES ? " → … (" + Words.count(passes.size(), "pass") + ")" : "")
                    + (diamond.peeled() ? " (finished from a work list)" : ""));
        }
    }

    /** "at least 5 carats", or every condition by name where there are several. */
    private static String needs(Settings settings, Axes axes, int dimension) {
        if (axes.conditionsOf(dimension).length == 1) {
            return "at least " + Words.number(settings.carats().get(dimension)) + " carats";
        }
        List<String> needs = Sentence.needs(settings, axes, dimension);
        return needs.isEmpty() ? "at least 0 carats" : Words.list(needs, needs.size());
    }

    @Override
    public void kappa(Settings settings, Diamond diamond, KappaTrail trail, Optional<String> keeping) {
        if (trail.kappa().isEmpty() && keeping.isPresent()) {
            out.println("No carats keep " + keeping.get() + ". The most that any leave is this:");
            diamond(settings, diamond);
            return;
        }
        if (trail.kappa().isEmpty()) {
            out.println("There is no κ: "
                    + (settings.spec().requirements().isEmpty()
                                    || diamond.start().cells() == 0
                            ? whyNothing
                            : "the requirements, with any fixed carats, leave nothing."));
            return;
        }
        out.println(keeping.map(size -> "The highest carats that keep " + size + ": ")
                        .orElse("κ = ")
                + diamond.axes().scale().toDecimal(trail.kappa().getAsLong()).toPlainString() + ", found in "
                + Words.count(trail.probes().size(), "probe"));
        diamond(settings, diamond);
        if (keeping.isEmpty()
                && diamond.kept().cells() == 1
                && diamond.start().cells() > 1
                && diamond.axes().aggregator() != Aggregator.COUNT) {
            out.println("κ is one outlier " + Words.cellNoun(diamond.axes())
                    + ". For a larger diamond, ask by size, as with --keeping 50%, or see the ladder command.");
        }
    }

    @Override
    public void explanation(Explanation explanation) {
        explanation.text().lines().forEach(out::println);
    }

    @Override
    public void ladder(List<Rung> rungs) {
        if (rungs.isEmpty()) {
            out.println("There is no diamond: " + whyNothing);
            return;
        }
        String row = "%20s %14s  %s%n";
        out.printf(row, "Up to carats", cells(), network ? "Nodes kept" : "Values kept");
        for (Rung rung : rungs) {
            out.printf(
                    row,
                    Words.number(rung.carats()),
                    Words.number(rung.cells()),
                    rung.values().stream().map(Words::number).collect(Collectors.joining(" × ")));
        }
    }

    @Override
    public void frontier(Frontier frontier, boolean complete) {
        if (frontier.corners().isEmpty() && complete) {
            out.println("There is no diamond: " + whyNothing);
            return;
        }
        String row = "%24s %24s %14s%n";
        out.printf(row, frontier.first() + " carats", frontier.second() + " carats", cells());
        for (Frontier.Corner corner : frontier.corners()) {
            out.printf(row, Words.number(corner.first()), Words.number(corner.second()), Words.number(corner.cells()));
        }
        if (!complete) {
            out.println("Stopped before the end. These are true corners, but there may be others between them.");
        }
    }

    private String cells() {
        return network ? "Links" : "Cells";
    }
}
