package diamonddicing.sql.internal.rows;

import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.sql.internal.session.Streaming;
import diamonddicing.table.internal.rules.Level;
import java.util.EnumSet;

/**
 * Something that tells rows apart: a field of their cell, or a value that a requirement counts.
 *
 * @param name of its column in the scratch tables
 * @param sql its value in a row of the user's table
 * @param isNumber whether it stays a whole number, which is much quicker to group than its text
 */
record Key(String name, SourceColumn column, String sql, boolean isNumber) {
    static Key of(StatementRun run, SourceTable source, String name, SourceColumn column, boolean mayBeNumber) {
        boolean number = mayBeNumber && !run.dialect().isGeneric() && column.kind() == ColumnKind.WHOLE;
        return new Key(name, column, number ? column.sql() : Spellings.trimmed(run, source, column), number);
    }

    /** For counting alone, so a part of a date need not be spelled as the app spells it. */
    static Key counted(StatementRun run, Choice choice, String name, Level level) {
        SourceColumn column = choice.column(level.column());
        if (level.isPlain()) {
            return of(run, choice.source(), name, column, true);
        }
        boolean dated = EnumSet.of(ColumnKind.DATE, ColumnKind.TIMESTAMP, ColumnKind.ZONED)
                .contains(column.kind());
        SqlDialect dialect = run.dialect();
        if (level.part().isEmpty() || !dated || dialect.isGeneric() || hasOddDates(run, choice.source(), column)) {
            throw Streaming.needed("The different values of “" + level.text() + "” cannot be counted in the database.");
        }
        String template = switch (level.part().get()) {
            case YEAR -> "EXTRACT(YEAR FROM {0})";
            case QUARTER -> "EXTRACT(YEAR FROM {0}) * 10 + EXTRACT(QUARTER FROM {0})";
            case MONTH -> "EXTRACT(YEAR FROM {0}) * 100 + EXTRACT(MONTH FROM {0})";
            case DAY -> "EXTRACT(YEAR FROM {0}) * 10000 + EXTRACT(MONTH FROM {0}) * 100 + EXTRACT(DAY FROM {0})";
            case WEEKDAY -> dialect == SqlDialect.MARIADB ? "DAYOFWEEK({0})" : "EXTRACT(DOW FROM {0})";
        };
        return new Key(
                name,
                column,
                dialect.whole(Sql.format(template, column.value(dialect)).text()),
                true);
    }

    /** Such as infinity, or MariaDB's zero date, which the app would not read as dates. */
    private static boolean hasOddDates(StatementRun run, SourceTable source, SourceColumn column) {
        return !run.firstRows(
                        Sql.format(
                                "SELECT 1 FROM {0} WHERE {1} IS NOT NULL AND COALESCE(EXTRACT(YEAR FROM {2}), 0) NOT BETWEEN 1000 AND 9999 LIMIT 1",
                                source.sql(), column.sql(), column.value(run.dialect())),
                        1)
                .isEmpty();
    }

    String isBlank(SqlDialect dialect) {
        return name + (isNumber ? " IS NULL" : " = " + dialect.blank());
    }
}
