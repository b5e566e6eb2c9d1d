package diamonddicing.table.internal.values;

import diamonddicing.table.Notice;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A number as people write it: {@code 1 234,50 €}, {@code ($1,200)}, {@code 12%}.
 *
 * @param digits the digits with their marks, not yet read, since that takes the column's decimal mark
 * @param unit its currency or percent sign, if any
 */
public record NumberText(boolean negative, String digits, int exponent, String unit) {
    private static final int MAX_CHARS = 500;
    private static final int MAX_EXPONENT = 400;
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "nan", "null", "\\n", "<na>", "#n/a", "#na", "#nv", "#n/d", "#н/д");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[¡¿]?[\\p{L}_/]+0?[!?]");
    /** Eurostat's colon, with any flags, the dots of other offices, and the British ones' letters in brackets. */
    private static final Pattern OFFICIAL_MARK = Pattern.compile(":( ?[a-z]{0,4}([@|][A-Z])?)|\\.{1,3}|…|\\[[xczuw]]");
    /** Provisional, estimated, break in series, and so on. The m of millions and the k of thousands are no flags. */
    private static final Pattern FLAGGED =
            Pattern.compile("(.*\\d)(?: [bcdefinprsuvz]{1,3}| ?\\[[a-z]{1,2}]| ?\\([bepr]\\))");

    private static final String UNIT =
            "[A-Z]{0,3}\\p{Sc}|%|USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|CNY|RMB|INR|KRW|RUB|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|ZAR|TRY|kr\\.?|Fr\\.|Rs\\.?|zł|Kč|Ft|руб\\.?|元|円|원";
    private static final Pattern SHAPE = Pattern.compile(
            "(?<sign>[-+]?) ?(?<before>" + UNIT + ")? *(?<open>\\()? *(?<inner>" + UNIT + ")? *(?<late>[-+]?)"
                    + "(?<digits>[.,]?\\d(?:[\\d.,' ]*[\\d.,])?)(?:[eE](?<exponent>[-+]?\\d{1,4}))?(?<trailing>-?) ?(?<after>"
                    + UNIT + ")? *(?<close>\\))? ?(?<outer>" + UNIT + ")?");

    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT))
                || (text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).matches())
                || (!Character.isLetterOrDigit(text.charAt(0))
                        && OFFICIAL_MARK.matcher(text).matches());
    }

    /** The number in a field such as {@code 12.3 p}. Empty if it is anything else. */
    public static Optional<String> withoutFlag(String text) {
        if (text.isEmpty() || text.length() > MAX_CHARS || Character.isDigit(text.charAt(text.length() - 1))) {
            return Optional.empty();
        }
        Matcher flagged = FLAGGED.matcher(text);
        return flagged.matches() ? Optional.of(flagged.group(1)).filter(NumberText::isNumber) : Optional.empty();
    }

    /** The ways past a measure that is not a number. */
    public static Notice.Fix[] fixesFor(String text) {
        return new Notice.Fix[] {
            withoutFlag(text).isPresent()
                    ? ReadingOption.FLAGS.fix("Read numbers without their flags", "skip")
                    : RowOption.SKIP_BAD_ROWS
        };
    }

    public static boolean isPercentage(String text) {
        return percentage(text).isPresent();
    }

    /** {@code 7,5%} becomes {@code 7,5e-2}, which is exact under either decimal mark. Any other text stays. */
    public static String inHundredths(String text) {
        return percentage(text)
                .map(number -> (number.negative ? "-" : "") + number.digits + "e" + (number.exponent - 2))
                .orElse(text);
    }

    private static Optional<NumberText> percentage(String text) {
        return text.indexOf('%') < 0 && text.indexOf('％') < 0
                ? Optional.empty()
                : parse(text).filter(number -> number.unit.equals("%"));
    }

    public static boolean isNumber(String text) {
        return parse(text)
                .filter(number -> number.fits(DecimalMark.POINT) || number.fits(DecimalMark.COMMA))
                .isPresent();
    }

    public static Optional<NumberText> parse(String text) {
        if (text.length() > MAX_CHARS || text.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        Matcher shape = SHAPE.matcher(narrow(text).strip());
        if (!shape.matches() || (shape.group("open") == null) != (shape.group("close") == null)) {
            return Optional.empty();
        }
        String signs = shape.group("sign")
                + shape.group("late")
                + shape.group("trailing")
                + (shape.group("open") == null ? "" : "-");
        int exponent = shape.group("exponent") == null ? 0 : Integer.parseInt(shape.group("exponent"));
        String unit = Stream.of("before", "inner", "after", "outer")
                .map(shape::group)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return signs.length() > 1 || Math.abs(exponent) > MAX_EXPONENT
                ? Optional.empty()
                : Optional.of(new NumberText(signs.equals("-"), shape.group("digits"), exponent, unit));
    }

    /** Turns wide and typographic forms into ASCII. NFKC would go too far: it makes 102 of 10². */
    static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            if (c >= '！' && c <= '～') {
                chars[at] = (char) (c - '！' + '!');
            } else if (Character.isDigit(c)) {
                chars[at] = Character.forDigit(Character.digit(c, 10), 10);
            } else if (Character.isSpaceChar(c)) {
                chars[at] = ' ';
            } else if (c == '−' || c == '–') {
                chars[at] = '-';
            } else if (c == '’') {
                chars[at] = '\'';
            }
        }
        return new String(chars);
    }

    boolean fits(DecimalMark mark) {
        return mark.accepts(digits);
    }

    /** The number, which must fit the mark. */
    public BigDecimal value(DecimalMark mark) {
        StringBuilder plain = new StringBuilder(negative ? "-" : "");
        digits.chars()
                .filter(c -> c == mark.decimal() || Character.isDigit(c))
                .forEach(c -> plain.append(c == mark.decimal() ? '.' : (char) c));
        return new BigDecimal(plain.toString()).scaleByPowerOfTen(exponent);
    }
}
