package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.Corner;

/** A place on the map: the carats of its two dimensions, in units. */
record Spot(long across, long up) {
    static Spot of(Corner corner) {
        return new Spot(corner.first(), corner.second());
    }
}
