package diamonddicing.sql;

import java.util.List;

/** Where the engines' SQL differs. */
enum Dialect {
    DUCKDB,
    POSTGRESQL,
    MARIADB,
    /** Any other engine. It is sent only SELECT, CREATE TABLE AS and DROP TABLE. */
    GENERIC;

    static Dialect of(String url) {
        if (url.startsWith(DuckDb.SCHEME)) {
            return DUCKDB;
        } else if (url.startsWith("jdbc:postgresql:")) {
            return POSTGRESQL;
        }
        return url.startsWith("jdbc:mariadb:") || url.startsWith("jdbc:mysql:") ? MARIADB : GENERIC;
    }

    /** The variant that measured fastest; docs/performance.md has the figures. */
    Variant fastest() {
        return Variant.COPY;
    }

    /** Run once on every connection. */
    List<String> settings() {
        return switch (this) {
            // Fresh tables have no statistics, and a nested loop chosen on a bad guess takes quadratic time.
            case POSTGRESQL -> List.of("SET enable_nestloop = off", "SET jit = off");
            case MARIADB ->
                List.of(
                        // Otherwise copying from a table locks its rows against their writers.
                        "SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED",
                        // With a subquery for each of many dimensions, the search for a join order would take hours.
                        "SET SESSION optimizer_switch = 'semijoin=off'");
            case DUCKDB, GENERIC -> List.of();
        };
    }

    /** Temporary tables go with their connection, even if the app is killed. */
    String createTable() {
        return this == GENERIC ? "CREATE TABLE " : "CREATE TEMPORARY TABLE ";
    }

    String dropTable() {
        return switch (this) {
            case DUCKDB, POSTGRESQL -> "DROP TABLE IF EXISTS ";
            case MARIADB -> "DROP TEMPORARY TABLE IF EXISTS ";
            case GENERIC -> "DROP TABLE ";
        };
    }

    /** A column as text that equals other text only if it has the same characters, whatever its own collation. */
    String text(String expression, Column.Kind kind) {
        return switch (this) {
            case DUCKDB -> "(CAST(" + expression + " AS VARCHAR) COLLATE \"binary\")";
            case POSTGRESQL -> "(CAST(" + expression + " AS text) COLLATE \"C\")";
            // Bytes that are not UTF-8 would all become question marks.
            case MARIADB ->
                "(CONVERT(" + (kind == Column.Kind.BYTES ? "HEX(" + expression + ")" : expression)
                        + " USING utf8mb4) COLLATE utf8mb4_bin)";
            case GENERIC -> kind == Column.Kind.TEXT ? expression : "CAST(" + expression + " AS VARCHAR(255))";
        };
    }

    String whole(String expression) {
        return "CAST(" + expression + (this == MARIADB ? " AS SIGNED)" : " AS BIGINT)");
    }

    /** A condition that holds at least for all text with a character outside printable ASCII. */
    String unusual(String text) {
        return switch (this) {
            case DUCKDB -> "regexp_matches(" + text + ", '[^ -~]')";
            case POSTGRESQL -> text + " ~ '[^ -~]'";
            case MARIADB -> text + " REGEXP '[^ -~]'";
            case GENERIC -> "1 = 1";
        };
    }

    /** Ends a GROUP BY. MariaDB would sort the groups, and its sort takes texts with a long common start for equal. */
    String unsorted() {
        return this == MARIADB ? " ORDER BY NULL" : "";
    }

    /** MariaDB runs the subquery of an UPDATE once per row, unless the UPDATE names several tables. */
    String update(String table) {
        return "UPDATE " + table + (this == MARIADB ? ", (SELECT 1) AS once" : "");
    }

    String literal(Object value) {
        if (value instanceof String text) {
            return "'" + (this == MARIADB ? text.replace("\\", "\\\\") : text).replace("'", "''") + "'";
        }
        return value.toString();
    }
}
