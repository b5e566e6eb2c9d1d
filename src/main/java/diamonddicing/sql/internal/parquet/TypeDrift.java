package diamonddicing.sql.internal.parquet;

import diamonddicing.sql.internal.dialect.Sql;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Columns whose type differs from part to part, as when a blank makes pandas write ids as floats. DuckDB would cast them
 * to one type, in which two values may become one. So each part's values are read as text instead.
 */
final class TypeDrift {
    private static final Pattern EXACT_NUMBER = Pattern.compile("U?(TINYINT|SMALLINT|INTEGER|BIGINT)|DECIMAL.*");

    /** Parts that have the same columns, and the type of each by its name. */
    record Alike(List<Path> parts, Map<String, String> types) {}

    private TypeDrift() {}

    static List<Alike> groups(Statement statement, List<Path> parts) throws SQLException {
        Map<Path, String> schemas = new HashMap<>();
        try (ResultSet rows = statement.executeQuery("SELECT file_name, md5(string_agg(concat_ws(' ', name, type,"
                + " converted_type, logical_type, scale, precision), ',' ORDER BY name, type)) FROM parquet_schema("
                + ParquetView.paths(parts) + ") GROUP BY file_name")) {
            while (rows.next()) {
                schemas.put(Path.of(rows.getString(1)), rows.getString(2));
            }
        }
        Map<String, List<Path>> bySchema = new LinkedHashMap<>();
        parts.forEach(part -> bySchema.computeIfAbsent(
                        schemas.getOrDefault(part, part.toString()), schema -> new ArrayList<>())
                .add(part));
        List<Alike> groups = new ArrayList<>();
        for (List<Path> alike : bySchema.values()) {
            groups.add(new Alike(alike, types(statement, alike.subList(0, 1))));
        }
        return groups;
    }

    /** Those that DuckDB gives the columns when it reads these parts together. */
    static Map<String, String> types(Statement statement, List<Path> parts) throws SQLException {
        Map<String, String> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (ResultSet columns = statement.executeQuery("DESCRIBE SELECT * FROM " + ParquetView.scan(parts))) {
            while (columns.next()) {
                types.put(columns.getString(1), columns.getString(2));
            }
        }
        return types;
    }

    /** The columns that cannot safely take one type. Narrow exact numbers can be widened, and NULL fits any type. */
    static Set<String> columns(List<Alike> groups) {
        Map<String, Set<String>> kinds = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Alike group : groups) {
            group.types().forEach((name, type) -> {
                if (!type.contains("NULL")) {
                    kinds.computeIfAbsent(name, unused -> new HashSet<>())
                            .add(EXACT_NUMBER.matcher(type).matches() ? "exact" : type);
                }
            });
        }
        kinds.values().removeIf(found -> found.size() == 1);
        return kinds.keySet();
    }

    /** A whole float is written as the other parts write that number: 7, not 7.0. */
    static String asText(String column, String type) {
        String text = "CAST(" + column + " AS VARCHAR)";
        return type.matches("FLOAT|DOUBLE")
                ? Sql.format(
                                "CASE WHEN {0} = TRUNC({0}) AND ABS({0}) < 2e19 THEN CAST(CAST({0} AS HUGEINT) AS VARCHAR) ELSE {1} END",
                                column, text)
                        .text()
                : text;
    }
}
