package diamonddicing.table.internal.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text such as {@code city=Paris}. A column's name may hold equals signs itself, and may be in double quotes. */
public record Assignment(String column, String value) {
    private static final Pattern QUOTED = Pattern.compile("\\s*\"((?:[^\"]++|\"\")*+)\"\\s*=");

    /** Every way to split it, the shortest name first. A quoted name with an equals sign leaves only one. */
    static List<Assignment> readings(String text) {
        Matcher quoted = QUOTED.matcher(text);
        if (quoted.lookingAt() && quoted.group(1).contains("=")) {
            return List.of(new Assignment(quoted.group(1).replace("\"\"", "\""), text.substring(quoted.end())));
        }
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == '=')
                .mapToObj(at -> new Assignment(text.substring(0, at), text.substring(at + 1)))
                .toList();
    }
}
