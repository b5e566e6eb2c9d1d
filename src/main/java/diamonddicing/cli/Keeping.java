package diamonddicing.cli;

import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.Carats;
import diamonddicing.library.Diamonds;
import diamonddicing.table.InputException;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What {@code --keeping} asks for.
 *
 * @param dimension whose values are counted. Empty for a share of the cube
 */
record Keeping(Optional<String> dimension, BigDecimal amount) {
    static Keeping parse(String typed, boolean network) {
        String text = typed.strip();
        int equals = text.lastIndexOf('=');
        boolean share = text.endsWith("%");
        String number = text.substring(equals + 1, text.length() - (share ? 1 : 0));
        if (!number.strip().matches("\\d[\\d,.]*[kKmM]?") || (share ? equals >= 0 : equals < 0 && !network)) {
            throw new InputException("--keeping takes a dimension and a number of its values, such as CustomerID=50,"
                    + " or a share of the whole, such as 50%, not “" + typed + "”.");
        }
        BigDecimal amount = Carats.parse(number);
        if (share) {
            return new Keeping(Optional.empty(), Diamonds.checkedShare(amount));
        }
        if (amount.signum() <= 0
                || amount.stripTrailingZeros().scale() > 0
                || amount.precision() - amount.scale() > 18) {
            throw new InputException("--keeping takes a whole number of values from 1 up, not " + number + ".");
        }
        return new Keeping(Optional.of(equals < 0 ? "node" : text.substring(0, equals)), amount);
    }

    Goal goal(Diamonds diamonds) {
        return dimension
                .<Goal>map(name -> new Goal.Values(diamonds.dimension(name), amount.longValue()))
                .orElseGet(() -> new Goal.Share(amount));
    }

    /** "50 values of CustomerID", "50% of the whole". */
    String words() {
        return amount.toPlainString()
                + dimension.map(name -> " values of " + name).orElse("% of the whole");
    }
}
