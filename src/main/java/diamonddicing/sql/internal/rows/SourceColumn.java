package diamonddicing.sql.internal.rows;

import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.SqlDialect;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.regex.Pattern;

/**
 * A column of a user's table.
 *
 * @param place its position in the table, from 0
 * @param name as the app shows it: trimmed, never blank, and unlike the table's other names
 * @param type the database's name for its type
 * @param sql its real name, quoted
 * @param decimals those of every number in it, where its type fixes them; otherwise -1
 */
public record SourceColumn(int place, String name, String sql, String type, ColumnKind kind, int decimals) {
    /** Ends the text of a moment. */
    public static final String UTC = "+00";

    private static final Pattern ZONED =
            Pattern.compile("(?i)timestamp_?l?tz|timestamp.* with (local )?time zone|datetimeoffset");

    /** A single-precision number needs from six to nine digits to be told from its neighbours. */
    private static final int FEWEST_FLOAT_DIGITS = 6;

    private static final int MOST_FLOAT_DIGITS = 9;

    static SourceColumn of(String name, String sql, SqlDialect engine, ResultSetMetaData metadata, int index)
            throws SQLException {
        String type = String.valueOf(metadata.getColumnTypeName(index));
        ColumnKind kind = kind(engine, metadata.getColumnType(index), type);
        boolean fixed = kind == ColumnKind.DECIMAL && metadata.getPrecision(index) > 0;
        return new SourceColumn(
                index - 1, name, sql, type, kind, kind == ColumnKind.WHOLE ? 0 : fixed ? metadata.getScale(index) : -1);
    }

    private static ColumnKind kind(SqlDialect engine, int code, String type) {
        if (engine == SqlDialect.SQLITE) {
            // Any column may hold any value, whatever its declared type.
            return ColumnKind.TEXT;
        } else if (type.matches("U?HUGEINT|UBIGINT")) {
            return ColumnKind.WHOLE;
        } else if (type.matches("money|oid|YEAR")) {
            // Their drivers call these numbers or dates, but they do not behave as such.
            return ColumnKind.OTHER;
        } else if (ZONED.matcher(type).matches() || (engine == SqlDialect.MARIADB && type.equals("TIMESTAMP"))) {
            return ColumnKind.ZONED;
        }
        return switch (code) {
            case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR ->
                ColumnKind.TEXT;
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> ColumnKind.WHOLE;
            case Types.DECIMAL, Types.NUMERIC -> ColumnKind.DECIMAL;
            case Types.REAL, Types.FLOAT, Types.DOUBLE -> ColumnKind.FLOAT;
            case Types.DATE -> ColumnKind.DATE;
            case Types.TIMESTAMP -> ColumnKind.TIMESTAMP;
            case Types.TIMESTAMP_WITH_TIMEZONE -> ColumnKind.ZONED;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB, Types.BIT -> ColumnKind.BYTES;
            default -> type.equals("BIT") ? ColumnKind.BYTES : ColumnKind.OTHER;
        };
    }

    SourceColumn renamed(String changed) {
        return new SourceColumn(place, changed, sql, type, kind, decimals);
    }

    boolean isNumber() {
        return kind == ColumnKind.WHOLE || kind == ColumnKind.DECIMAL || kind == ColumnKind.FLOAT;
    }

    /** The column to compute with. Except in the generic dialect, a moment is its time in UTC. */
    String value(SqlDialect dialect) {
        if (kind == ColumnKind.ZONED) {
            return switch (dialect) {
                case DUCKDB, POSTGRESQL -> "(" + sql + " AT TIME ZONE 'UTC')";
                // This reads the stored moment. CONVERT_TZ starts from local time, in which autumn repeats an hour.
                case MARIADB ->
                    "(CAST('1970-01-01' AS DATETIME) + INTERVAL NULLIF(UNIX_TIMESTAMP(" + sql + "), 0) SECOND)";
                default -> sql;
            };
        }
        return dialect == SqlDialect.MARIADB && type.startsWith("FLOAT") ? shortestDouble() : sql;
    }

    /** MariaDB prints a FLOAT to six digits, and a DOUBLE in full. This finds the shortest that is the same FLOAT. */
    private String shortestDouble() {
        StringBuilder cases = new StringBuilder("CASE WHEN " + sql + " = 0 THEN 0e0");
        for (int digits = FEWEST_FLOAT_DIGITS; digits <= MOST_FLOAT_DIGITS; digits++) {
            String rounded =
                    "ROUND(CAST(" + sql + " AS DOUBLE), " + (digits - 1) + " - FLOOR(LOG10(ABS(" + sql + "))))";
            cases.append(" WHEN CAST(" + rounded + " AS FLOAT) = " + sql + " THEN " + rounded);
        }
        return "CAST(" + cases + " ELSE CAST(" + sql + " AS DOUBLE) END AS DOUBLE)";
    }

    /** The column as the database itself would write it to a CSV file, were it in UTC. */
    public String text(SqlDialect dialect) {
        if (kind != ColumnKind.TEXT && (dialect == SqlDialect.SQL_SERVER || dialect == SqlDialect.ORACLE)) {
            return ExactText.of(this, dialect);
        }
        if (kind != ColumnKind.ZONED || dialect.isGeneric()) {
            return dialect.text(value(dialect), kind);
        }
        String time = dialect.text(value(dialect), kind);
        return dialect.text(
                dialect == SqlDialect.MARIADB ? "CONCAT(" + time + ", '" + UTC + "')" : time + " || '" + UTC + "'",
                ColumnKind.TEXT);
    }

    /** The date of a column of times, as text. */
    String day(SqlDialect dialect) {
        // Oracle's DATE keeps the time of day.
        return dialect == SqlDialect.ORACLE
                ? "TO_CHAR(" + sql + ", 'YYYY-MM-DD')"
                : dialect.text("CAST(" + value(dialect) + " AS DATE)", ColumnKind.DATE);
    }

    /** What to select for it. Where no cast is needed, or none is known to be safe, the driver writes the text. */
    public String fetched(SqlDialect dialect) {
        return kind == ColumnKind.WHOLE || dialect.isGeneric() ? sql : text(dialect);
    }
}
