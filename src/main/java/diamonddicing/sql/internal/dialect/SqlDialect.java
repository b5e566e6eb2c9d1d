package diamonddicing.sql.internal.dialect;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Where the engines' SQL differs. */
public enum SqlDialect {
    DUCKDB("jdbc:duckdb:"),
    POSTGRESQL("jdbc:postgresql:"),
    MARIADB("jdbc:mariadb:", "jdbc:mysql:"),
    SPARK("sc://"),
    /** Any other engine. It is sent only SELECT, CREATE TABLE AS and DROP TABLE. */
    GENERIC,
    // The rest are the generic dialect, but for what their manuals rule out.
    ORACLE("jdbc:oracle:"),
    SQL_SERVER("jdbc:sqlserver:", "jdbc:jtds:sqlserver:"),
    SQLITE("jdbc:sqlite:"),
    BIGQUERY("jdbc:bigquery:"),
    HIVE("jdbc:hive2:", "jdbc:databricks:", "jdbc:spark:");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> schemes;

    SqlDialect(String... schemes) {
        this.schemes = List.of(schemes);
    }

    public static SqlDialect of(String url) {
        return Arrays.stream(values())
                .filter(dialect -> dialect.schemes.stream().anyMatch(url::startsWith))
                .findFirst()
                .orElse(GENERIC);
    }

    /** Whether the app keeps to plain SQL here, and assumes nothing of collations, patterns or floats. */
    public boolean isGeneric() {
        return compareTo(GENERIC) >= 0;
    }

    /** Temporary tables go with their connection, even if the app is killed. */
    public boolean hasTemporaryTables() {
        return !isGeneric() && this != SPARK;
    }

    /** Makes a table from a query. It fails if there is one of that name. */
    public Sql createTable(String name, boolean temporary, Sql select) {
        return switch (this) {
            case SPARK -> select.within("CREATE TABLE " + name + " USING parquet AS\n  ", "");
            case SQL_SERVER -> select.within("SELECT * INTO " + name + " FROM (\n  ", ") made");
            // Oracle binds no values in a definition. A doubled quote is the only escape in its literals.
            case ORACLE -> Sql.of("CREATE TABLE " + name + " AS\n  " + select.inlined(this));
            default -> select.within("CREATE " + (temporary ? "TEMPORARY " : "") + "TABLE " + name + " AS\n  ", "");
        };
    }

    public String dropTable(String name) {
        return switch (this) {
            case DUCKDB, POSTGRESQL, SPARK -> "DROP TABLE IF EXISTS " + name;
            case MARIADB -> "DROP TEMPORARY TABLE IF EXISTS " + name;
            // Otherwise it would stay in the recycle bin, and count against the user's quota.
            case ORACLE -> "DROP TABLE " + name + " PURGE";
            default -> "DROP TABLE " + name;
        };
    }

    /** A column as text that equals other text only if it has the same characters, whatever its own collation. */
    public String text(String expression, ColumnKind kind) {
        // Bytes that are not UTF-8 would all become question marks.
        String readable = kind == ColumnKind.BYTES ? "HEX(" + expression + ")" : expression;
        return switch (this) {
            case DUCKDB -> "(CAST(" + expression + " AS VARCHAR) COLLATE \"binary\")";
            case POSTGRESQL -> "(CAST(" + expression + " AS text) COLLATE \"C\")";
            case MARIADB -> "(CONVERT(" + readable + " USING utf8mb4) COLLATE utf8mb4_bin)";
            case SPARK -> "CAST(" + readable + " AS STRING)";
            case BIGQUERY, HIVE -> kind == ColumnKind.TEXT ? expression : "CAST(" + expression + " AS STRING)";
            default -> kind == ColumnKind.TEXT ? expression : "CAST(" + expression + " AS VARCHAR(255))";
        };
    }

    /** How a table of cells holds a blank. Oracle takes '' for NULL, and no trimmed value is a space. */
    public String blank() {
        return isGeneric() ? "' '" : "''";
    }

    /** Text without its surrounding spaces, and {@link #blank} for NULL or nothing. */
    public String trimmed(String text) {
        return "COALESCE(" + (isGeneric() ? "NULLIF(TRIM(" + text + "), '')" : "TRIM(" + text + ")") + ", " + blank()
                + ")";
    }

    /** What to bind for a clean value, to compare it with {@link #trimmed} text. */
    public String stored(String value) {
        return isGeneric() && value.isEmpty() ? " " : value;
    }

    /** The value that a table of cells holds as this text. */
    public static String unstored(String text) {
        return text.equals(" ") ? "" : text;
    }

    public String whole(String expression) {
        return "CAST(" + expression + " AS "
                + switch (this) {
                    case MARIADB -> "SIGNED";
                    case ORACLE -> "NUMBER(19)";
                    default -> "BIGINT";
                }
                + ")";
    }

    /** BigQuery's CAST takes no precision. */
    public String decimal(String expression, int digits, int decimals) {
        return "CAST(" + expression + " AS "
                + (this == BIGQUERY ? "BIGNUMERIC" : "DECIMAL(" + digits + ", " + decimals + ")") + ")";
    }

    /** SQL Server's COUNT overflows at two billion rows. */
    public String countRows() {
        return this == SQL_SERVER ? "COUNT_BIG(*)" : "COUNT(*)";
    }

    /** A condition that holds at least for all text with a character outside printable ASCII. */
    public String unusual(String text) {
        return switch (this) {
            case DUCKDB -> "regexp_matches(" + text + ", '[^ -~]')";
            case POSTGRESQL -> text + " ~ '[^ -~]'";
            case MARIADB, SPARK -> text + " REGEXP '[^ -~]'";
            default -> "1 = 1";
        };
    }

    /** Ends a GROUP BY. MariaDB would sort the groups, and its sort takes texts with a long common start for equal. */
    public String unsorted() {
        return this == MARIADB ? " ORDER BY NULL" : "";
    }

    public String literal(Object value) {
        if (!(value instanceof String text)) {
            return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        }
        return "'"
                + switch (this) {
                    case MARIADB -> text.replace("\\", "\\\\").replace("'", "''");
                    case SPARK, HIVE, BIGQUERY -> text.replace("\\", "\\\\").replace("'", "\\'");
                    default -> text.replace("'", "''");
                }
                + "'";
    }
}
