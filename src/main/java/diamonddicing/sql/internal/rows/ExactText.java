package diamonddicing.sql.internal.rows;

import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.Streaming;
import java.util.Optional;

/**
 * A column as text on SQL Server and Oracle, by their manuals. Their plain CAST drops seconds and digits, or follows the
 * session's language, and so would merge values. A type with no sure spelling is refused.
 */
final class ExactText {
    private ExactText() {}

    static String of(SourceColumn column, SqlDialect dialect) {
        return (dialect == SqlDialect.ORACLE ? onOracle(column) : onSqlServer(column))
                .map(template -> Sql.format(template, column.sql()).text())
                .orElseThrow(() -> Streaming.needed("“" + column.name() + "” is of the type " + column.type()
                        + ", which this database cannot be trusted to write as text in full."));
    }

    private static Optional<String> onSqlServer(SourceColumn column) {
        if (column.type().matches("(?i)(small)?money")) {
            // This style has all four decimals, where the default has two.
            return Optional.of("CONVERT(VARCHAR(40), {0}, 2)");
        } else if (column.kind() == ColumnKind.TIMESTAMP
                || column.kind() == ColumnKind.DATE
                || column.type().equalsIgnoreCase("time")) {
            return Optional.of("CONVERT(VARCHAR(40), {0}, 121)");
        }
        boolean exact = column.kind() == ColumnKind.WHOLE
                || column.kind() == ColumnKind.DECIMAL
                || column.type().matches("(?i)bit|uniqueidentifier");
        return Optional.of("CAST({0} AS VARCHAR(255))").filter(unused -> exact);
    }

    private static Optional<String> onOracle(SourceColumn column) {
        String number = "REPLACE(TO_CHAR({0}, 'TM9'), ',', '.')";
        return switch (column.kind()) {
            // A DATE there has a time of day, but no fractions of a second.
            case DATE, TIMESTAMP ->
                Optional.of("TO_CHAR({0}, 'YYYY-MM-DD HH24:MI:SS"
                        + (column.type().equalsIgnoreCase("DATE") ? "" : ".FF") + "')");
            // It writes a half as .5, or as ,5.
            case WHOLE, DECIMAL ->
                Optional.of("CASE WHEN ABS({0}) < 1 AND " + number + " NOT LIKE '%E%' THEN REPLACE(" + number
                        + ", '.', '0.') ELSE " + number + " END");
            default -> Optional.empty();
        };
    }
}
