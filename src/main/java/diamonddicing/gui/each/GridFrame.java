package diamonddicing.gui.each;

/**
 * Where the parts of the grid go, in pixels. From the top: the bars of the sizes, the groups' names, and a row for each
 * value. From the left: the values' names, a column for each group, and the whole grid in small.
 *
 * @param turned whether the groups' names stand at a slant
 * @param overview where the small grid starts; past the right edge if all the rows are in sight
 */
record GridFrame(
        double left,
        double column,
        int groups,
        double barsEnd,
        double top,
        double row,
        int rowsInSight,
        boolean turned,
        double overview) {
    static final int NONE = -1;

    double x(int group) {
        return left + group * column;
    }

    double right() {
        return x(groups);
    }

    double bottom() {
        return top + rowsInSight * row;
    }

    int groupAt(double x) {
        return x < left || x >= right() ? NONE : Math.min(groups - 1, (int) ((x - left) / column));
    }

    /** Counted from the first row in sight. */
    int rowAt(double y) {
        return y < top || y >= bottom() ? NONE : (int) ((y - top) / row);
    }
}
