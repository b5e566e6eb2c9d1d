package diamonddicing.sql;

import static java.util.Objects.requireNonNull;

import diamonddicing.table.SharedRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;

/**
 * Makes a database tell values apart just as the app does. SQL trims plain spaces. It has no portable way to trim the
 * other kinds or to normalise accents, so the values that could need it are looked at here, and respelled there.
 */
final class Spellings {
    private static final int MAX_RESPELLED = 500;

    /** MariaDB cannot make a lookup key of longer text, and would compare every value with every other. */
    private static final int MARIADB_CHARS = 250;

    private static final Pattern VOWEL = Pattern.compile("[aeiouAEIOU]");

    private Spellings() {}

    /** A column of the user's table as trimmed text, empty for NULL. */
    static String trimmed(Job job, SourceTable source, Column column) {
        String text = "COALESCE(TRIM(" + column.text(job.dialect()) + "), '')";
        if (job.dialect() != Dialect.MARIADB) {
            return text;
        }
        long longest = job.numbers("SELECT MAX(CHAR_LENGTH(" + text + ")) FROM " + source.sql())[0];
        if (longest > MARIADB_CHARS) {
            throw Faults.needsStreaming("“" + column.name() + "” has values of more than " + MARIADB_CHARS
                    + " characters, which MariaDB cannot look up.");
        }
        return "(CAST(" + text + " AS CHAR(" + Math.max(1, longest) + ") CHARACTER SET utf8mb4) COLLATE utf8mb4_bin)";
    }

    /** The generic dialect cannot choose a collation, so it asks whether the column's own takes one word for another. */
    private static void refuseLooseCollation(Job job, SourceTable source, Column column, String word) {
        String upper = word.toUpperCase(Locale.ROOT);
        String otherCase = upper.equals(word) ? word.toLowerCase(Locale.ROOT) : upper;
        String accented = SharedRules.clean(VOWEL.matcher(word).replaceFirst("$0\u0301"));
        String text = trimmed(job, source, column);
        Sql both = Sql.of(
                "SELECT COUNT(*) FROM " + source.sql() + " WHERE " + text + " = ? AND (" + text + " = ? OR " + text
                        + " = ?)",
                word,
                otherCase,
                accented.equals(word) ? otherCase : accented);
        if (job.row(both, row -> row.getLong(1)) > 0) {
            throw Faults.needsStreaming("The database ignores letter case or accents in “" + column.name()
                    + "”, so it would merge values that the app keeps apart.");
        }
    }

    /** A word to try a collation with needs letters, and is best with a vowel, which can take an accent. */
    private static int worth(String word) {
        return VOWEL.matcher(word).find()
                ? 2
                : word.toUpperCase(Locale.ROOT).equals(word.toLowerCase(Locale.ROOT)) ? 0 : 1;
    }

    /** An expression for a text column of a scratch table, with each value spelled as the app spells it. */
    static Sql respelled(Job job, SourceTable source, String table, String key, Column column) {
        List<Sql> cases = new ArrayList<>();
        AtomicReference<String> word = new AtomicReference<>("");
        job.forEachRow(
                Sql.of("SELECT DISTINCT " + key + " FROM " + table + " WHERE "
                        + job.dialect().unusual(key)),
                row -> {
                    String stored = row.getString(1);
                    word.accumulateAndGet(stored, (best, next) -> worth(next) > worth(best) ? next : best);
                    if (!SharedRules.clean(stored).equals(stored)) {
                        cases.add(Sql.of("WHEN ? THEN ?", stored, SharedRules.clean(stored)));
                    }
                    if (cases.size() > MAX_RESPELLED) {
                        throw Faults.needsStreaming("More than " + MAX_RESPELLED + " values of “" + column.name()
                                + "” have odd spaces around them or separate accents, which the database cannot tidy.");
                    }
                });
        String sample = requireNonNull(word.get());
        if (job.dialect() == Dialect.GENERIC && !sample.isEmpty()) {
            refuseLooseCollation(job, source, column, sample);
        }
        return cases.isEmpty()
                ? Sql.of(key)
                : Sql.join(" ", cases).within("CASE " + key + " ", " ELSE " + key + " END");
    }
}
