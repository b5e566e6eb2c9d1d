package diamonddicing.table.internal.values;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times such as {@code 9:30}, {@code 14:05:30.5} and {@code 2 pm}. Hours may pass 24, as in timetables and durations. */
public final class TimeOfDay {
    private static final int MOST_CHARS = 60;
    private static final String CLOCK =
            "(?<hour>\\d{1,4})(:(?<minute>[0-5]\\d)(:(?<second>[0-6]\\d([.,]\\d+)?))?)?[ \\h]?((?<half>[ap])\\.?m\\.?)?";
    private static final Pattern ALONE = Pattern.compile(CLOCK);
    private static final Pattern AFTER_DATE =
            Pattern.compile("[t ,]*" + CLOCK + " ?(z|utc|gmt|[-+]\\d\\d(:?\\d\\d)?)?");
    private static final int NOON = 12;

    private TimeOfDay() {}

    /** Since midnight. */
    public static Optional<BigDecimal> seconds(String text) {
        return read(ALONE, text);
    }

    /** The same, also of a time that follows a date. It is taken as written, whatever its zone. */
    public static Optional<BigDecimal> secondsIn(String field) {
        return seconds(field).or(() -> {
            String date = DateReader.withoutTime(field);
            return field.startsWith(date) ? read(AFTER_DATE, field.substring(date.length())) : Optional.empty();
        });
    }

    private static Optional<BigDecimal> read(Pattern form, String text) {
        Matcher clock = form.matcher(text.toLowerCase(Locale.ROOT));
        if (text.length() > MOST_CHARS || !clock.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(clock.group("hour"));
        String half = clock.group("half");
        if (half == null ? clock.group("minute") == null : hour > NOON) {
            return Optional.empty();
        }
        hour = half == null ? hour : hour % NOON + (half.equals("p") ? NOON : 0);
        int minute = clock.group("minute") == null ? 0 : Integer.parseInt(clock.group("minute"));
        String second = clock.group("second") == null ? "0" : clock.group("second");
        return Optional.of(
                BigDecimal.valueOf((hour * 60L + minute) * 60).add(new BigDecimal(second.replace(',', '.'))));
    }
}
