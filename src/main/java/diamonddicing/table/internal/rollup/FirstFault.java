package diamonddicing.table.internal.rollup;

import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.advice.Percentages;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Refusals;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.values.NumberColumn;
import diamonddicing.table.internal.values.NumberReader;
import diamonddicing.table.internal.values.NumberText;
import diamonddicing.table.internal.values.TimeOfDay;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stops a load at the first row whose fault the rules do not forgive, and names its line, column and text. */
final class FirstFault {
    private FirstFault() {}

    static void refuse(RowCoder coder, RowLedger ledger) {
        if (coder.rules().badRows() == RowRules.BadRows.STOP) {
            ledger.first(LoadReport.Reason.UNREADABLE_DATE).ifPresent(place -> {
                ShapedTable.Culprit culprit = unreadable(coder, place, LoadReport.Reason.UNREADABLE_DATE);
                String subject = where(coder, place, culprit);
                throw comparesTimes(coder, culprit.column()) ? Refusals.notATime(subject) : Refusals.notADate(subject);
            });
            ledger.first(LoadReport.Reason.UNREADABLE_NUMBER).ifPresent(place -> {
                ShapedTable.Culprit culprit = unreadable(coder, place, LoadReport.Reason.UNREADABLE_NUMBER);
                throw Refusals.notANumber(where(coder, place, culprit), culprit.text());
            });
        }
        ledger.first(LoadReport.Reason.NEGATIVE_MEASURE)
                .filter(place -> coder.rules().negatives() == RowRules.Negatives.STOP)
                .ifPresent(place -> {
                    throw negative(coder, place);
                });
    }

    private static boolean comparesTimes(RowCoder coder, String column) {
        return coder.table().book().all(Condition.class).stream()
                .anyMatch(condition -> condition.level().column().equals(column)
                        && TimeOfDay.seconds(condition.value()).isPresent());
    }

    private static InputException negative(RowCoder coder, RowLedger.Place place) {
        Measured sum = coder.measures().stream()
                .filter(measure -> measure.sums() && isNegative(coder, measure, place))
                .findFirst()
                .orElseThrow();
        List<ShapedTable.Culprit> terms = terms(coder, sum, place);
        if (sum.formula() instanceof Formula.Term) {
            return Refusals.negative(where(coder, place, terms.get(0)));
        }
        String subject = (hasLines(coder) ? "Line " + place.line() + ": " : "") + sum.name() + ", with "
                + terms.stream()
                        .map(term -> term.column() + " at " + FieldText.shorten(term.text()))
                        .collect(Collectors.joining(" and "))
                + ",";
        // Leaving such rows out would hide the misreading, so it is not offered.
        return Percentages.doubt(coder.table(), sum.formula())
                .map(doubt -> new InputException(
                        subject + " is negative. " + doubt.message(),
                        doubt.fixes().toArray(Notice.Fix[]::new)))
                .orElseGet(() -> Refusals.negative(subject));
    }

    private static boolean isNegative(RowCoder coder, Measured measure, RowLedger.Place place) {
        List<ShapedTable.Culprit> terms = terms(coder, measure, place);
        Map<String, BigDecimal> numbers = new HashMap<>();
        for (int term = 0; term < terms.size(); term++) {
            NumberReader reader = measure.newReader(term);
            String text = terms.get(term).text();
            String read = coder.table().readsHundredths() ? NumberText.inHundredths(text) : text;
            if (NumberColumn.read(reader, read) != NumberReader.Kind.NUMBER) {
                return false;
            }
            numbers.put(measure.formula().columns().get(term), reader.value());
        }
        return measure.formula()
                        .valueWith(column -> Objects.requireNonNull(numbers.get(column)))
                        .signum()
                < 0;
    }

    private static List<ShapedTable.Culprit> terms(RowCoder coder, Measured measure, RowLedger.Place place) {
        return coder.table().terms(measure.formula(), place.block(), place.row());
    }

    static ShapedTable.Culprit unreadable(RowCoder coder, RowLedger.Place place, LoadReport.Reason reason) {
        return coder.table()
                .unreadable(place.block(), place.row(), reason)
                .orElseGet(() -> term(coder, place, NumberReader.Kind.UNREADABLE));
    }

    /** The first term of any measure that reads so in a row. */
    static ShapedTable.Culprit term(RowCoder coder, RowLedger.Place place, NumberReader.Kind kind) {
        return coder.measures().stream()
                .flatMap(measure -> {
                    List<ShapedTable.Culprit> terms = terms(coder, measure, place);
                    return IntStream.range(0, terms.size())
                            .filter(term -> NumberColumn.read(
                                            measure.newReader(term),
                                            terms.get(term).text())
                                    == kind)
                            .mapToObj(terms::get);
                })
                .findFirst()
                .orElseThrow();
    }

    /** Rows that a database has grouped have no line to point to. */
    private static boolean hasLines(RowCoder coder) {
        return coder.table().source().reading().repeatsColumn() < 0;
    }

    private static String where(RowCoder coder, RowLedger.Place place, ShapedTable.Culprit culprit) {
        return (hasLines(coder) ? "Line " + place.line() + ", column “" : "Column “") + culprit.column() + "”: “"
                + FieldText.shorten(culprit.text()) + "”";
    }
}
