package diamonddicing.library;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Why one value is kept or dropped.
 *
 * @param step the step that dropped it. Empty if it is retained, or lies outside the largest piece
 * @param start its total in the whole cube
 * @param total its total in the diamond, or when it was dropped
 * @param losses the values that took its cells with them, by falling amount
 * @param failed the conditions that it fell short of
 * @param text the same in sentences, on two lines: the question and the answer
 */
public record Explanation(
        boolean retained,
        OptionalInt step,
        BigDecimal start,
        BigDecimal total,
        List<Loss> losses,
        List<Shortfall> failed,
        String text) {
    /** What was lost with one other value. It has a label only if its dimension has labels. */
    public record Loss(String dimension, String value, Optional<String> label, int step, BigDecimal amount) {}

    /**
     * One condition that a value failed.
     *
     * @param condition {@code carats}, {@code out}, {@code in}, or a requirement as {@code --require} spells it
     * @param total what the value had when it was dropped. Empty for a maximum of rows that have no number
     */
    public record Shortfall(String condition, BigDecimal atLeast, Optional<BigDecimal> total) {}

    public Explanation {
        losses = List.copyOf(losses);
        failed = List.copyOf(failed);
    }
}
