package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.Corner;
import diamonddicing.explore.Words;
import java.util.List;
import java.util.Map;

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
                            + Words.number(corners.size()) + (picture.isExact() ? "" : " found") + ": "
                            + tip(picture, current) + ". Neither can rise.")
                    .orElse((picture.isExact()
                                    ? "Past the line, nothing is left."
                                    : "Past the line, which is true to " + MapMaker.TOLERANCE_PERCENT
                                            + "% of each side, nothing is left.")
                            + " Click or drag to move both sliders; arrow keys walk "
                            + (picture.isExact() ? "its " : "") + found + ".");
        }
        return state + others(picture.question());
    }

    /** " Fixed: year 3." */
    private static String others(MapQuestion question) {
        List<String> all = question.fixed().entrySet().stream()
                .filter(fixed -> fixed.getValue() != 0)
                .sorted(Map.Entry.comparingByKey())
                .map(fixed -> question.words(fixed.getKey(), fixed.getValue()))
                .toList();
        return all.isEmpty()
                ? ""
                : " Fixed: " + Words.list(all.subList(0, Math.min(MOST_NAMED, all.size())), all.size()) + ".";
    }

    static String tip(MapPicture picture, Spot spot) {
        long cells = picture.atLeast(spot);
        String left = Words.count(cells, Words.cellNoun(picture.question().axes()));
        String place = picture.question().words(spot);
        if (picture.isExactAt(spot)) {
            return place + (cells == 0 ? " leave nothing" : " leave " + left);
        }
        return cells == 0 ? place : place + " leave at least " + left;
    }
}
