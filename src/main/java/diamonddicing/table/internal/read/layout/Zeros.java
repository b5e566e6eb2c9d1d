package diamonddicing.table.internal.read.layout;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.ReadingOption.KeepOrSkip;
import diamonddicing.table.internal.store.TableWriter;
import java.util.Optional;
import java.util.regex.Pattern;

/** The zeros of a grid of numbers, which may be amounts or may mean that there is no cell. */
public final class Zeros {
    private static final Pattern ZERO = Pattern.compile("[-+]?(0+([.,]0*)?|[.,]0+)([eE][-+]?\\d+)?");
    /** Zeros draw a warning if they are one number in this many. */
    private static final int COMMON = 10;

    private final Optional<KeepOrSkip> given;
    private final boolean skip;
    private long numbers;
    private long zeros;

    public Zeros(ImportOptions options, Findings findings) {
        given = ReadingOption.ZEROS.choiceIn(options.options(), KeepOrSkip.class);
        skip = given.equals(Optional.of(KeepOrSkip.SKIP));
        findings.settle(ReadingOption.ZEROS, Option.spell(given.orElse(KeepOrSkip.KEEP)));
    }

    public static boolean isZero(String number) {
        return number.length() == 1
                ? number.charAt(0) == '0'
                : ZERO.matcher(number).matches();
    }

    /** Counts a number, and tells whether to skip it. */
    public boolean skips(String number) {
        boolean zero = isZero(number);
        numbers++;
        zeros += zero ? 1 : 0;
        return zero && skip;
    }

    public long skipped() {
        return skip ? zeros : 0;
    }

    public void describe(TableWriter table) {
        if (zeros > 0 && given.isEmpty() && zeros * COMMON >= numbers) {
            table.addWarning(new Notice(
                    "Of the " + Limits.count(numbers, "number") + ", " + Limits.number(zeros)
                            + (zeros == 1 ? " is" : " are")
                            + " 0, and each counts as a cell. If 0 means no link, counts of cells are too high.",
                    ReadingOption.ZEROS.fix("0 means no link", Option.spell(KeepOrSkip.SKIP))));
        } else if (zeros > 0) {
            table.addDecision(
                    skip
                            ? "Skipped " + Limits.count(zeros, "zero") + "."
                            : "A 0 counts as a cell: there are " + Limits.number(zeros) + ".");
        }
    }
}
