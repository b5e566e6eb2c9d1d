package diamonddicing.sql;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;

/**
 * A column of a user's table.
 *
 * @param name as the app shows it: trimmed, never blank, and unlike the table's other names
 * @param sql its real name, quoted
 * @param decimals those of every number in it, where its type fixes them; otherwise -1
 */
record Column(String name, String sql, Kind kind, int decimals) {
    enum Kind {
        TEXT,
        WHOLE,
        DECIMAL,
        FLOAT,
        BYTES,
        OTHER
    }

    static Column of(String name, String sql, ResultSetMetaData metadata, int index) throws SQLException {
        Kind kind = kind(metadata.getColumnType(index), String.valueOf(metadata.getColumnTypeName(index)));
        boolean fixed = kind == Kind.DECIMAL && metadata.getPrecision(index) > 0;
        return new Column(name, sql, kind, kind == Kind.WHOLE ? 0 : fixed ? metadata.getScale(index) : -1);
    }

    private static Kind kind(int type, String typeName) {
        if (typeName.matches("U?HUGEINT|UBIGINT")) {
            return Kind.WHOLE;
        } else if (typeName.matches("money|oid")) {
            // PostgreSQL's driver calls these numbers, but they have no arithmetic.
            return Kind.OTHER;
        }
        return switch (type) {
            case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR ->
                Kind.TEXT;
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> Kind.WHOLE;
            case Types.DECIMAL, Types.NUMERIC -> Kind.DECIMAL;
            case Types.REAL, Types.FLOAT, Types.DOUBLE -> Kind.FLOAT;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB, Types.BIT -> Kind.BYTES;
            default -> typeName.equals("BIT") ? Kind.BYTES : Kind.OTHER;
        };
    }

    boolean isNumber() {
        return kind == Kind.WHOLE || kind == Kind.DECIMAL || kind == Kind.FLOAT;
    }

    /** The column as the database itself would write it to a CSV file. */
    String text(Dialect dialect) {
        return dialect.text(sql, kind);
    }

    /** What to select for it. Where no cast is needed, or none is known to be safe, the driver writes the text. */
    String fetched(Dialect dialect) {
        return kind == Kind.WHOLE || dialect == Dialect.GENERIC ? sql : text(dialect);
    }
}
