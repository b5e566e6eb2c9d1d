package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.Corner;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;

/** The keys that walk a frontier. An arrow goes to the nearest corner in its direction, from anywhere on the map. */
final class CornerKeys {
    private CornerKeys() {}

    static boolean walks(KeyCode key) {
        return key.isArrowKey() || key == KeyCode.HOME || key == KeyCode.END;
    }

    /** The corners run from the lower right to the upper left. */
    static Optional<Spot> target(KeyCode key, Spot from, List<Corner> corners) {
        Stream<Spot> spots = corners.stream().map(Spot::of);
        return switch (key) {
            case LEFT, KP_LEFT ->
                spots.filter(spot -> spot.across() < from.across()).findFirst();
            case UP, KP_UP -> spots.filter(spot -> spot.up() > from.up()).findFirst();
            case RIGHT, KP_RIGHT -> last(spots.filter(spot -> spot.across() > from.across()));
            case DOWN, KP_DOWN -> last(spots.filter(spot -> spot.up() < from.up()));
            case HOME -> last(spots);
            case END -> spots.findFirst();
            default -> Optional.empty();
        };
    }

    private static Optional<Spot> last(Stream<Spot> spots) {
        return spots.reduce((earlier, later) -> later);
    }
}
