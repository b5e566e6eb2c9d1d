package diamonddicing.sql.internal.session;

import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.work.Progress;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A table or a view.
 *
 * @param label as users name it: with its schema, unless that is the connection's own
 */
public record TableName(String schema, String name, String label) {
    private static final Pattern SYSTEM_SCHEMA =
            Pattern.compile("(?i)information_schema|pg_catalog|performance_schema|mysql|sys");
    /** How many tables are offered as fixes. A server's are browsed in a dialog, whereas a file's are chosen this way alone. */
    private static final int OFFERED_OF_SERVER = 8;

    private static final int OFFERED_OF_FILE = 100;

    /** The user's tables. Those of the connection's own schema come first. */
    public static List<TableName> list(Session session, Progress progress) {
        return withScratch(session, progress).stream()
                .filter(table -> !ScratchRun.isScratch(table.name()))
                .sorted(Comparator.comparing((TableName table) -> !table.label().equals(table.name()))
                        .thenComparing(TableName::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    static List<TableName> withScratch(Session session, Progress progress) {
        if (session.dialect() == SqlDialect.SPARK) {
            return SparkTables.list(session, progress);
        }
        return session.use(Sql.of(""), progress, connection -> {
            DatabaseMetaData metadata = connection.getMetaData();
            // What MariaDB calls a database, JDBC calls a catalog, and it has no schemas.
            boolean schemas = metadata.supportsSchemasInDataManipulation()
                    && SqlDialect.of(session.database().url()) != SqlDialect.MARIADB;
            String own = schemas ? connection.getSchema() : connection.getCatalog();
            List<TableName> found = new ArrayList<>();
            try (ResultSet rows = metadata.getTables(schemas ? connection.getCatalog() : null, null, "%", null)) {
                while (rows.next()) {
                    String schema =
                            Objects.requireNonNullElse(rows.getString(schemas ? "TABLE_SCHEM" : "TABLE_CAT"), "");
                    String name = rows.getString("TABLE_NAME");
                    String type = String.valueOf(rows.getString("TABLE_TYPE"));
                    boolean local = schema.isEmpty() || schema.equals(own);
                    if (type.matches("(?!SYSTEM|TEMPORARY).*(TABLE|VIEW)")
                            && (local || !SYSTEM_SCHEMA.matcher(schema).matches())) {
                        found.add(new TableName(schema, name, local ? name : schema + "." + name));
                    }
                }
            }
            return found;
        });
    }

    public static TableName find(Session session, String typed, Progress progress) {
        if (session.dialect() == SqlDialect.SPARK) {
            return SparkTables.find(session, typed, progress).orElseGet(() -> findListed(session, typed, progress));
        }
        return findListed(session, typed, progress);
    }

    /** The name of the column that has this label in {@code SELECT *}. Hive puts the table's name before it. */
    public String column(String columnLabel, SqlDialect dialect) {
        boolean prefixed =
                dialect == SqlDialect.HIVE && columnLabel.regionMatches(true, 0, name + ".", 0, name.length() + 1);
        return prefixed ? columnLabel.substring(name.length() + 1) : columnLabel;
    }

    /** An exact name wins over one in another letter case. No name will do where there is just one table. */
    private static TableName findListed(Session session, String typed, Progress progress) {
        List<TableName> all = list(session, progress);
        List<Predicate<TableName>> tests = List.of(
                table -> table.label().equals(typed),
                table -> (table.schema() + "." + table.name()).equals(typed),
                table -> table.label().equalsIgnoreCase(typed),
                table -> (table.schema() + "." + table.name()).equalsIgnoreCase(typed),
                table -> typed.isEmpty() || table.name().equalsIgnoreCase(typed));
        for (Predicate<TableName> test : tests) {
            List<TableName> matches = all.stream().filter(test).toList();
            if (matches.size() == 1) {
                return matches.get(0);
            }
        }
        String place = session.database().place();
        if (all.isEmpty()) {
            throw new InputException(place + " has no table that this user has the right to see.");
        }
        List<String> labels = all.stream().map(TableName::label).toList();
        throw new InputException(
                (typed.isEmpty()
                                ? "Choose a table of " + place
                                : place + " has no table “" + typed + "” that this user has the right to see")
                        + ". The tables are: " + ColumnNames.list(labels) + ".",
                labels.stream()
                        .limit(
                                session.database().isInFile() || labels.size() <= OFFERED_OF_SERVER
                                        ? OFFERED_OF_FILE
                                        : 0)
                        .map(label -> ReadingOption.TABLE.fix("Open " + label, label))
                        .toArray(Notice.Fix[]::new));
    }
}
