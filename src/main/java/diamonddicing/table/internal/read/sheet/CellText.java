package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.internal.values.DateText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** A cell's number or date as text, the same from every kind of workbook. */
final class CellText {
    /** Spreadsheets show 15 digits. The rest is binary noise: 3.4 may be stored as 3.3999999999999999. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;
    private static final int MAX_EXPONENT = 400;
    private static final LocalDate MAC_EPOCH = LocalDate.of(1904, 1, 1);
    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i)general");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[ydh]|mmm");

    private CellText() {}

    /** A date is a number whose format shows a date. */
    static boolean isDateFormat(String id, String format) {
        return BUILT_IN_DATES.matcher(id).matches()
                || (!format.contains("[h")
                        && DATE_LETTERS
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }

    /** Text that is no number stays as it is. */
    static String number(String stored, boolean isDate, boolean from1904) {
        if (stored.isEmpty() || stored.length() > MAX_EXPONENT) {
            return stored;
        }
        try {
            BigDecimal number = new BigDecimal(stored.strip());
            if (Math.abs((long) number.scale()) > MAX_EXPONENT) {
                return stored;
            }
            return isDate && number.signum() >= 0 && number.doubleValue() <= LAST_DAY
                    ? date(number, from1904)
                    : plain(number);
        } catch (NumberFormatException noNumber) {
            return stored;
        }
    }

    static String number(double stored) {
        return number(Double.toString(stored), false, false);
    }

    /** Whole numbers keep every digit, since they may be ids. */
    private static String plain(BigDecimal number) {
        BigDecimal exact = number.stripTrailingZeros();
        return (exact.scale() <= 0 ? exact : exact.round(SHOWN).stripTrailingZeros()).toPlainString();
    }

    private static String date(BigDecimal serial, boolean from1904) {
        long seconds = Math.round(serial.doubleValue() * SECONDS_A_DAY);
        long days = seconds / SECONDS_A_DAY;
        LocalTime time = LocalTime.ofSecondOfDay(seconds % SECONDS_A_DAY);
        // Excel counts a 29 February 1900 that never was.
        LocalDate date =
                from1904 ? MAC_EPOCH.plusDays(days) : DateText.SPREADSHEET_EPOCH.plusDays(days < 61 ? days + 1 : days);
        return days == 0 ? DateTimeFormatter.ISO_LOCAL_TIME.format(time) : dateTime(date.atTime(time));
    }

    /** A date that is stored as {@code 2024-03-15T00:00:00}. */
    static String isoDate(String stored) {
        try {
            return stored.indexOf('T') < 0
                    ? stored
                    : dateTime(LocalDateTime.from(DateTimeFormatter.ISO_DATE_TIME.parse(stored)));
        } catch (DateTimeParseException dateOrTimeAlone) {
            return stored;
        }
    }

    /** A time that is stored as {@code PT12H30M00S}. Empty if it is not. */
    static String isoDuration(String stored) {
        try {
            Duration time = Duration.parse(stored);
            Duration shown = time.abs().plusMillis(500);
            return String.format(
                    Locale.ROOT,
                    "%s%02d:%02d:%02d",
                    time.isNegative() ? "-" : "",
                    shown.toHours(),
                    shown.toMinutesPart(),
                    shown.toSecondsPart());
        } catch (DateTimeParseException inYearsOrMonths) {
            return "";
        }
    }

    private static String dateTime(LocalDateTime exact) {
        LocalDateTime shown = exact.plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
        return shown.toLocalDate()
                + (shown.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? ""
                        : " " + DateTimeFormatter.ISO_LOCAL_TIME.format(shown));
    }

    static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }
}
