package diamonddicing.export.report;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.export.internal.Standings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each dimension's values by name, ranked. The first few are shown, and the others are folded away. */
record ValuesSection(Diamond diamond, Optional<Cascade> cascade) {
    private static final int SHOWN = 12;
    private static final int LISTED = 5000;

    String html() {
        return IntStream.range(0, diamond.axes().dimensionCount())
                .mapToObj(this::dimension)
                .collect(Collectors.joining());
    }

    private String dimension(int dimension) {
        Axes axes = diamond.axes();
        int[] ranked = new Standings(diamond).ranked(dimension);
        String plural = Nouns.plural(axes, dimension);
        String html = Html.element("h2", "The " + plural + ", ranked by " + Words.unit(axes))
                + table(dimension, ranked, 0, Math.min(SHOWN, ranked.length));
        if (ranked.length <= SHOWN) {
            return html;
        }
        return html + "<details>" + Html.element("summary", Words.number(ranked.length - SHOWN) + " more")
                + table(dimension, ranked, SHOWN, Math.min(LISTED, ranked.length))
                + (ranked.length > LISTED
                        ? Html.element(
                                "p",
                                "These are the first " + Words.number(LISTED) + ". Export the values to have them all.")
                        : "")
                + "</details>\n";
    }

    private String table(int dimension, int[] ranked, int from, int to) {
        Axes axes = diamond.axes();
        List<Standings.Extra> extras = new Standings(diamond).extras(dimension);
        List<String> header =
                new ArrayList<>(List.of("", axes.dimension(dimension).name(), "in the diamond", "at the start"));
        extras.forEach(extra -> header.add(Needs.title(axes, extra.condition())));
        header.add("");
        return IntStream.range(from, to)
                .mapToObj(rank -> row(rank + 1, ranked[rank], extras))
                .collect(Collectors.joining(
                        "", "<table class=\"ranked\">" + Html.row("tr", "th", header), "</table>\n"));
    }

    private String row(int rank, int slice, List<Standings.Extra> extras) {
        Axes axes = diamond.axes();
        boolean kept = diamond.kept().has(slice);
        boolean labelled = !axes.labelOf(slice).equals(axes.valueOf(slice));
        List<String> fields = new ArrayList<>(List.of(
                Words.number(rank),
                Words.label(axes, slice) + (labelled ? " · " + Words.value(axes.valueOf(slice)) : ""),
                kept ? Words.amount(axes, diamond.kept().get(slice)) : "",
                Words.amount(axes, diamond.start().get(slice))));
        extras.forEach(extra -> fields.add(new Standings(diamond)
                .total(diamond.kept(), extra.condition(), slice)
                .map(Words::number)
                .orElse("")));
        fields.add(kept ? "kept" : fate(slice));
        return Html.row(kept ? "tr" : "tr class=\"dropped\"", "td", fields);
    }

    /** A value that no step drops is in a piece other than the largest. */
    private String fate(int slice) {
        return cascade.map(known -> known.stepOf(slice))
                .map(step -> step == Cascade.NEVER ? "in a smaller piece" : "dropped, step " + Words.number(step))
                .orElse("dropped");
    }
}
