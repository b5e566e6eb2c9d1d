package diamonddicing.export.report;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.internal.profile.Bar;
import diamonddicing.explore.internal.profile.BeforeAfter;
import diamonddicing.explore.internal.profile.ColumnProfile;
import diamonddicing.explore.internal.profile.Profile;
import diamonddicing.explore.internal.profile.Profiler;
import diamonddicing.export.internal.Export;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The table before and after dicing, and how kept rows differ from dropped ones. */
record ProfileSection(List<BeforeAfter.Line> lines, String html) {
    private static final int SHOWN_COLUMNS = 6;
    private static final String TITLE = Html.element("h2", "Kept against dropped rows");

    /** The rest of a report is still worth having where the rows are not to be had. */
    static ProfileSection of(Export export, Progress progress) {
        try {
            Profile profile = Profiler.profile(
                    export.dataset(), export.settings().spec(), Optional.empty(), export.diamond(), progress);
            return new ProfileSection(profile.table().lines(), TITLE + charts(profile));
        } catch (InputException refusal) {
            return without(export.diamond(), "There is no profile. " + refusal.getMessage());
        }
    }

    /** {@code why} may be empty, to say nothing of a profile. */
    static ProfileSection without(Diamond diamond, String why) {
        return new ProfileSection(
                BeforeAfter.linesWithoutRows(diamond), why.isEmpty() ? "" : TITLE + Html.element("p", why));
    }

    String beforeAndAfter() {
        return Html.element("h2", "Before and after")
                + lines.stream()
                        .map(line -> Html.row("tr", "td", line.fields()))
                        .collect(Collectors.joining(
                                "", "<table>" + Html.row("tr", "th", BeforeAfter.HEADER), "</table>\n"));
    }

    private static String charts(Profile profile) {
        StringBuilder html = new StringBuilder(Html.element("p", profile.sentence()));
        long kept = profile.table().rows().keptRows();
        if (kept > 0
                && kept < profile.table().rows().rows()
                && !profile.columns().isEmpty()) {
            html.append("<p class=\"key\"><i class=\"in\"></i> share of the kept rows")
                    .append(" <i class=\"out\"></i> share of the dropped rows</p>");
            profile.columns().stream().limit(SHOWN_COLUMNS).forEach(column -> html.append(chart(column)));
            if (profile.columns().size() > SHOWN_COLUMNS) {
                html.append("<details><summary>Columns that differ less</summary>");
                profile.columns().stream().skip(SHOWN_COLUMNS).forEach(column -> html.append(chart(column)));
                html.append("</details>");
            }
        }
        profile.omissions().ifPresent(words -> html.append(Html.element("p class=\"note\"", words)));
        return html.toString();
    }

    private static String chart(ColumnProfile column) {
        List<Bar> bars = column.bars(ColumnProfile.USUAL_BARS);
        double longest = bars.stream()
                .mapToDouble(bar -> Math.max(column.keptShare(bar), column.droppedShare(bar)))
                .max()
                .orElse(1);
        return Html.element(
                        "h3", column.level().words() + ": " + column.contrast().words())
                + bars.stream()
                        .map(bar -> "<tr>" + Html.element("td", bar.label()) + "<td>"
                                + bar("in", column.keptShare(bar), longest)
                                + bar("out", column.droppedShare(bar), longest) + "</td></tr>\n")
                        .collect(Collectors.joining("", "<table class=\"bars\">", "</table>\n"));
    }

    private static String bar(String kind, double share, double longest) {
        return String.format(
                        Locale.ROOT, "<div><i class=\"%s\" style=\"width:%.1f%%\"></i> ", kind, 85 * share / longest)
                + Html.escape(ColumnProfile.percent(share)) + "</div>";
    }
}
