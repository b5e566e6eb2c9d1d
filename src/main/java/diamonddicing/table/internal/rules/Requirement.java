package diamonddicing.table.internal.rules;

import diamonddicing.cube.Weighing;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.internal.options.RowOption;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/**
 * One {@code --require}: a total that every retained value of a dimension must reach inside the diamond.
 *
 * @param of the column or formula of a sum or a maximum, the column or level of a distinct count, and else empty
 */
public record Requirement(Weighing total, String of, Threshold threshold, String dimension) implements Rule {
    /** A number, or if {@code share} a percentage of the same total over all the rows used. */
    public record Threshold(BigDecimal amount, boolean share) {
        public static final Threshold NONE = of(BigDecimal.ZERO);

        public Threshold {
            amount = new BigDecimal(amount.stripTrailingZeros().toPlainString());
        }

        public static Threshold of(BigDecimal amount) {
            return new Threshold(amount, false);
        }

        /** The number that a value must reach, given the total over all the rows used. Exact. */
        public BigDecimal given(BigDecimal whole) {
            return share ? whole.multiply(amount).movePointLeft(2) : amount;
        }

        /** "2000", "10%". */
        public String text() {
            return amount.toPlainString() + (share ? "%" : "");
        }

        /** "2,000", "10%". */
        public String words() {
            DecimalFormat grouped = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
            grouped.setMaximumFractionDigits(amount.scale());
            return grouped.format(amount) + (share ? "%" : "");
        }
    }

    /** Needs no table, and leaves the names as they were typed. Refuses what has no unique diamond, and says why. */
    public static Requirement parse(String text) {
        return new RequirementParser(text).parse();
    }

    public Requirement withThreshold(Threshold changed) {
        return new Requirement(total, of, changed, dimension);
    }

    public Requirement withDimension(String changed) {
        return new Requirement(total, of, threshold, changed);
    }

    @Override
    public Requirement renamed(Renaming renaming) {
        try {
            String subject = total == Weighing.DISTINCT ? renaming.level(of) : renaming.formula(of);
            // On a network it means the nodes, even beside a column of that name. Such a column still answers to it.
            boolean ofNodes = dimension.equalsIgnoreCase(Names.NODE);
            return new Requirement(total, subject, threshold, ofNodes ? dimension : renaming.level(dimension));
        } catch (InputException slip) {
            throw new InputException(place() + slip.getMessage(), slip);
        }
    }

    /** Starts a message about it. */
    public String place() {
        return "In the requirement “" + text() + "”: ";
    }

    @Override
    public Option option() {
        return RowOption.REQUIRE.of(text());
    }

    /** "distinct(InvoiceNo)>=10 per CustomerID", which {@link #parse} reads back. */
    public String text() {
        return totalText() + ">=" + threshold.text() + " per " + dimension;
    }

    /** "distinct(InvoiceNo)", "cells". */
    public String totalText() {
        return Option.spell(total) + (total.needsSubject() ? "(" + of + ")" : "");
    }

    /** What is totalled, to head a column: "different InvoiceNo", "sum of sales". */
    public String totalWords() {
        return switch (total) {
            case CELLS, ROWS -> Option.spell(total);
            case SUM -> "sum of " + of;
            case MAX -> "largest " + of;
            case DISTINCT -> "different " + of;
        };
    }

    /** What a value needs: "at least 10 different InvoiceNo", "at least 2,000 in sales". */
    public String phrase() {
        String least = "at least " + threshold.words();
        if (threshold.share()) {
            return least
                    + switch (total) {
                        case CELLS, ROWS -> " of all " + totalWords();
                        case SUM -> " of all " + of;
                        case MAX, DISTINCT -> " of the " + totalWords();
                    };
        }
        boolean one = threshold.amount().compareTo(BigDecimal.ONE) == 0;
        return switch (total) {
            case CELLS -> least + (one ? " cell" : " cells");
            case ROWS -> least + (one ? " row" : " rows");
            case SUM -> least + " in " + of;
            case MAX -> "a largest " + of + " of " + least;
            case DISTINCT -> least + " " + (one ? of : totalWords());
        };
    }

    /** "Each CustomerID needs at least 10 different InvoiceNo". */
    @Override
    public String words() {
        return "Each " + dimension + " needs " + phrase();
    }
}
