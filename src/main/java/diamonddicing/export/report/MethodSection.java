package diamonddicing.export.report;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.explore.CommandText;
import diamonddicing.explore.Story;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.table.LoadReport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The end of a report: the conditions, the account of rows, the cascade, the engine and the command. */
record MethodSection(HtmlReport result) {
    private static final int LISTED_STEPS = 50;

    String html() {
        Axes axes = result.diamond().axes();
        StringBuilder html = new StringBuilder(Html.element("h2", "How it was found"))
                .append(Html.element(
                        "p",
                        "The diamond is the largest part of the " + (axes.isNetwork() ? "network" : "table")
                                + " in which all of these hold at once."))
                .append(conditions(axes))
                .append(rows(result.rows()));
        result.cascade().filter(known -> !known.steps().isEmpty()).ifPresent(known -> html.append(steps(known)));
        String passes = (axes.isNetwork() ? "Links" : "Cells") + " left after each pass";
        html.append(Html.element("h3", passes))
                .append(SvgChart.of(passes, Figures.cellsLeft(axes, List.of(Figures.passes("", 0, result.diamond())))));
        result.search()
                .filter(trail -> trail.kappa().isPresent())
                .ifPresent(trail -> html.append(Html.element("h3", "The search for κ"))
                        .append(Html.element(
                                "p",
                                "Dots are carats that left something, crosses left nothing, and the lines bound κ."))
                        .append(SvgChart.of("The search for κ", Figures.search(axes, trail))));
        return html.append(Html.element("h3", "The command"))
                .append(Html.element(
                        "p", "Engine: " + result.settings().engine().title()))
                .append(Html.element("pre", CommandText.of(result.settings())))
                .toString();
    }

    private String conditions(Axes axes) {
        Conditions conditions = result.diamond().conditions();
        List<String> asked = IntStream.range(0, conditions.count())
                .filter(conditions::asks)
                .mapToObj(condition -> "Each "
                        + Nouns.singular(axes, conditions.yardstick(condition).dimension()) + " has "
                        + Needs.atLeast(axes, condition, conditions.threshold(condition)) + ".")
                .toList();
        return Html.list("ul", asked.isEmpty() ? List.of("Each value has a cell.") : asked);
    }

    private static String rows(LoadReport rows) {
        List<String> account = new ArrayList<>(List.of(Words.rows(rows)));
        rows.leftOut()
                .forEach(out -> account.add(Words.count(out.rows(), "row") + " left out: "
                        + out.reason().words()));
        account.addAll(rows.decisions());
        rows.warnings().forEach(warning -> account.add("Warning: " + warning.message()));
        return Html.element("h3", "The rows") + Html.list("ul", account);
    }

    private String steps(Cascade cascade) {
        int steps = cascade.steps().size();
        List<String> told = IntStream.rangeClosed(1, Math.min(steps, LISTED_STEPS))
                .mapToObj(step -> Story.step(result.diamond(), cascade, step))
                .toList();
        return Html.element("h3", "The cascade")
                + Html.list("ol", told)
                + (steps > LISTED_STEPS
                        ? Html.element("p", "And " + Words.count(steps - LISTED_STEPS, "more step") + ".")
                        : "");
    }
}
