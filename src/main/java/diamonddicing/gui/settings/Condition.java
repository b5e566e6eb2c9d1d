package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Carats;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.SliderScale;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Requirement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.LongPredicate;

/** One condition of the cube on show, as its controls read and move it: some carats, or a requirement. */
record Condition(Explorer explorer, int number) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int MOST_DIGITS = 20;

    Axes axes() {
        return explorer.loaded().axes();
    }

    Yardstick yardstick() {
        return axes().yardstick(number);
    }

    SliderScale scale() {
        return explorer.loaded().sliderScale(number);
    }

    long units() {
        return explorer.results().units(number);
    }

    Optional<Ladder> ladder() {
        return explorer.results().ladder(number);
    }

    /** Its place among the requirements. */
    int index() {
        return number - axes().caratCount();
    }

    Optional<Requirement> requirement() {
        return index() < 0
                ? Optional.empty()
                : Optional.of(explorer.settings().spec().requirements().get(index()));
    }

    boolean isShare() {
        return requirement().filter(asked -> asked.threshold().share()).isPresent();
    }

    /** The number that the user gave: a percentage, if it {@link #isShare}. */
    BigDecimal given() {
        return requirement()
                .map(asked -> asked.threshold().amount())
                .orElseGet(() -> explorer.settings().carats().get(number));
    }

    /** A threshold as its field would have it: "6.8", or "23%". */
    String written(long units) {
        return isShare()
                ? Words.number(percentFor(units, reached -> reached >= units - units / 1000)
                                .stripTrailingZeros()) + "%"
                : Needs.number(axes(), number, units);
    }

    /** For a screen reader: "sales of each product". */
    String name() {
        return Words.value(Needs.title(axes(), number)) + " of each "
                + Nouns.singular(axes(), yardstick().dimension());
    }

    /** Takes a number, or for a requirement also a share such as "10%". */
    void type(String text) {
        String typed = text.strip();
        if (!typed.endsWith("%")) {
            explorer.setCarats(number, Carats.parse(typed));
            return;
        }
        if (index() < 0) {
            throw new InputException(
                    "Carats are a number. To ask for a share, add a requirement with “and…”, or use “By size…”.");
        }
        explorer.change(asShare(Carats.parse(typed.substring(0, typed.length() - 1))));
    }

    /** Asks for the same threshold as a share, or as a number. */
    void setShare(boolean wanted) {
        explorer.change(
                wanted
                        ? asShare(percentFor(units(), reached -> reached == units()))
                        : explorer.settings()
                                .withThreshold(number, explorer.settings().threshold(number, axes())));
    }

    /** As one step of undo. A share stays a share, with as few digits as give the same diamond. */
    void moveTo(long units) {
        if (isShare()) {
            explorer.change(asShare(percentFor(
                    units,
                    reached -> ladder().map(rungs -> rungs.rungAt(reached) == rungs.rungAt(units))
                            .orElse(reached == units))));
        } else {
            explorer.setCarats(number, yardstick().scale().toDecimal(units));
        }
    }

    void dragTo(long units) {
        if (isShare()) {
            explorer.drag(number, asShare(percentFor(units, reached -> reached >= units - Math.abs(units) / 100)));
        } else {
            explorer.drag(number, yardstick().scale().toDecimal(units));
        }
    }

    private Settings asShare(BigDecimal percent) {
        Settings settings = explorer.settings();
        return settings.withSpec(settings.spec().withThreshold(index(), new Requirement.Threshold(percent, true)));
    }

    /** The shortest percentage, at or below so many units, whose own units are near enough. */
    private BigDecimal percentFor(long units, LongPredicate nearEnough) {
        if (units <= 0 || yardstick().whole() <= 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal percent = BigDecimal.ZERO;
        for (int digits = 2; digits <= MOST_DIGITS; digits++) {
            percent = BigDecimal.valueOf(units)
                    .multiply(HUNDRED)
                    .divide(BigDecimal.valueOf(yardstick().whole()), new MathContext(digits, RoundingMode.FLOOR));
            if (nearEnough.test(yardstick().percent(percent))) {
                break;
            }
        }
        return percent.min(HUNDRED);
    }
}
