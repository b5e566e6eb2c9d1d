package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.Corner;
import diamonddicing.explore.Words;
import java.util.List;

/** What is said under a map, and at the pointer. */
final class MapWords {
    private static final int MOST_NAMED = 2;

    private MapWords() {}

    static String caption(MapPicture picture, Spot current, boolean working) {
        List<Corner> corners = picture.corners();
        String found = Words.count(corners.size(), "corner");
        String state;
        if (!picture.complete()) {
            state = (working ? "Still filling in" : "Stopped")
                    + (corners.isEmpty() ? "" : ", with " + found + " so far")
                    + ". What is shaded leaves something; the edge may lie further out.";
        } else {
            state = picture.cornerAt(current)
                    .map(corner -> "Corner " + Words.number(corners.size() - corners.indexOf(corner)) + " of "
                            + Words.number(corners.size()) + ": " + tip(picture, current) + ". Neither can rise.")
                    .orElse("Past the line, nothing is left. Click or drag to set the carats; arrow keys walk its "
                            + found + ".");
        }
        return state + others(picture.question());
    }

    /** " Fixed: year 3." */
    private static String others(MapQuestion question) {
        List<String> named = question.fixed().keySet().stream()
                .sorted()
                .limit(MOST_NAMED)
                .map(d -> question.nameOf(d) + " "
                        + Words.carats(question.axes(), question.fixed().getOrDefault(d, 0L)))
                .toList();
        return named.isEmpty()
                ? ""
                : " Fixed: " + Words.list(named, question.fixed().size()) + ".";
    }

    static String tip(MapPicture picture, Spot spot) {
        long cells = picture.atLeast(spot);
        String place = picture.question().words(spot);
        if (picture.isExactAt(spot)) {
            return place + (cells == 0 ? " leave nothing" : " leave " + Words.count(cells, "cell"));
        }
        return cells == 0 ? place : place + " leave at least " + Words.count(cells, "cell");
    }
}
