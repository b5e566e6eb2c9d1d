package diamonddicing.sql;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * H2 under the address of a warehouse, made to refuse what that warehouse's manual rules out. It shows that the app keeps to
 * those rules, and nothing about the real engine. Tests put it in a jar, so it uses no other class of theirs.
 */
public final class WarehouseDriver implements Driver {
    private static final Map<String, String> RULED_OUT = Map.of(
            "oracle", "^CREATE .*\\?|AS BIGINT|AS VARCHAR|^DROP TABLE \\w+$| LIMIT ",
            "sqlserver", "^CREATE TABLE \\w+ AS| LIMIT |CAST\\(\"(MOMENT|RATE)\" AS VARCHAR",
            "snowflake", " LIMIT ",
            "bigquery", "VARCHAR|DECIMAL\\(|\"",
            "hive2", "VARCHAR\\(255|\"");

    @Override
    public Connection connect(String url, Properties properties) throws SQLException {
        String engine = url.split(":", -1)[1];
        Connection h2 = new org.h2.Driver()
                .connect(
                        "jdbc:h2:mem:" + url.replace(':', '_') + ";DB_CLOSE_DELAY=-1"
                                + (engine.equals("oracle") ? ";MODE=Oracle" : "")
                                + ";CASE_INSENSITIVE_IDENTIFIERS=TRUE",
                        properties);
        h2.createStatement()
                .execute(
                        "CREATE DOMAIN IF NOT EXISTS STRING AS VARCHAR; CREATE DOMAIN IF NOT EXISTS BIGNUMERIC AS NUMERIC(76, 38)");
        return (Connection) wrap(engine, Connection.class, h2);
    }

    private static Object wrap(String engine, Class<?> type, Object real) {
        return Proxy.newProxyInstance(
                WarehouseDriver.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("prepareStatement")) {
                        arguments[0] = forH2(engine, (String) arguments[0]);
                    }
                    if (engine.equals("snowflake") && method.getName().equals("getObject") && arguments.length == 2) {
                        throw new SQLException("Type passed to getObject is unsupported");
                    }
                    Object result = invoke(method, real, arguments);
                    if (engine.equals("hive2") && method.getName().equals("getIdentifierQuoteString")) {
                        return " ";
                    } else if (engine.equals("hive2") && method.getName().equals("getColumnLabel")) {
                        return ((ResultSetMetaData) real).getTableName((Integer) arguments[0]) + "." + result;
                    }
                    return method.getReturnType().getPackageName().equals("java.sql")
                                    && method.getReturnType().isInterface()
                                    && result != null
                            ? wrap(engine, method.getReturnType(), result)
                            : result;
                });
    }

    private static Object invoke(Method method, Object real, Object[] arguments) throws Throwable {
        try {
            return method.invoke(real, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private static String forH2(String engine, String sql) throws SQLException {
        if (Pattern.compile(RULED_OUT.get(engine), Pattern.DOTALL).matcher(sql).find()) {
            throw new SQLException(engine + " would refuse " + sql.replace('\n', ' '));
        }
        return sql.replaceFirst(" PURGE$", "")
                .replaceFirst("^SELECT \\* INTO (\\S+) FROM", "CREATE TABLE $1 AS SELECT * FROM")
                .replaceAll(
                        "CONVERT\\(VARCHAR\\(40\\), (\\S+), 121\\)", "FORMATDATETIME($1, 'yyyy-MM-dd HH:mm:ss.SSS')")
                // H2 writes the zero before the point that Oracle leaves out.
                .replaceAll("TO_CHAR\\((\\S+), 'TM9'\\)", "REGEXP_REPLACE(CAST($1 AS VARCHAR), '^(-?)0[.]', '\\\\1.')")
                .replace("COUNT_BIG(", "COUNT(");
    }

    @Override
    public boolean acceptsURL(String url) {
        return true;
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties properties) {
        return new DriverPropertyInfo[0];
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public java.util.logging.Logger getParentLogger() {
        return java.util.logging.Logger.getGlobal();
    }
}
