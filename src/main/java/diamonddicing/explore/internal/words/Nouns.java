package diamonddicing.explore.internal.words;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import java.util.Locale;
import java.util.regex.Pattern;

/** What to call a dimension's values: "cities" where its name is an English noun, or else "values of Date:year". */
public final class Nouns {
    private static final Pattern WORDS = Pattern.compile("[A-Za-z]{3,}([ _][A-Za-z]{2,})*");
    private static final Pattern NO_NOUN =
            Pattern.compile("(.*[ _])?((from|to|of|by|in|for|with|per)([ _].*)?|\\w+ed|uid|iid)");

    private Nouns() {}

    public static String singular(Axes axes, int dimension) {
        String name = nameOf(axes, dimension);
        return isNoun(name) && !isPlural(name) ? name : "value of " + name;
    }

    public static String plural(Axes axes, int dimension) {
        return plural(nameOf(axes, dimension));
    }

    /** "1 city", "3 cities". */
    public static String count(Axes axes, int dimension, long count) {
        String name = nameOf(axes, dimension);
        if (count == 1 && isNoun(name) && isPlural(name)) {
            return "1 of the " + name;
        }
        return Words.number(count) + " " + (count == 1 ? singular(axes, dimension) : plural(axes, dimension));
    }

    /** A value in quotes. A bare id, or a word that several dimensions may have, follows its dimension's name. */
    public static String named(Axes axes, int slice) {
        boolean unclear =
                axes.dimensionCount() > 2 || axes.labelOf(slice).chars().noneMatch(Character::isLetter);
        return (unclear ? nameOf(axes, axes.dimensionOf(slice)) + " " : "") + Words.quoted(axes.labelOf(slice));
    }

    public static String plural(String name) {
        if (!isNoun(name)) {
            return "values of " + name;
        }
        if (isPlural(name)) {
            return name;
        }
        if (name.equals(name.toUpperCase(Locale.ROOT)) && !name.endsWith("ID")) {
            return plural(name.toLowerCase(Locale.ROOT)).toUpperCase(Locale.ROOT);
        }
        if (name.matches(".*[^aeiou]y")) {
            return name.substring(0, name.length() - 1) + "ies";
        }
        return name + (name.matches(".*(s|x|z|ch|sh)") ? "es" : "s");
    }

    private static String nameOf(Axes axes, int dimension) {
        return axes.isNetwork() ? "node" : Words.value(axes.dimension(dimension).name());
    }

    private static boolean isNoun(String name) {
        return WORDS.matcher(name).matches()
                && !NO_NOUN.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    private static boolean isPlural(String name) {
        return name.toLowerCase(Locale.ROOT).matches(".*[^sui]s");
    }
}
