package diamonddicing.sql;

import diamonddicing.sql.internal.session.DuckDb;
import diamonddicing.sql.internal.session.SqlFailures;
import diamonddicing.sql.internal.session.Sqlite;
import diamonddicing.work.internal.Internal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the user has entrusted to this run of the app: passwords, and leave to run a driver jar. None of it is saved. */
public final class Logins {
    public static final String PASSWORD_VARIABLE = "DIAMOND_DB_PASSWORD";

    private static final Pattern PARAMETER =
            Pattern.compile("(?i)([?&;:,(])[\\w.-]*(?:password\\d?|passwd|pwd|secret|token|api_?key|privatekey)\\s*=");
    private static final Pattern BEFORE_AT =
            Pattern.compile("^(jdbc:[\\w:-]+//[^/:@?;]+:(?!\\d+[;?])|jdbc:oracle:\\w+:[^/@]+/)([^/]+)@");

    private static final Map<List<String>, String> PASSWORDS = new ConcurrentHashMap<>();
    private static final Map<List<String>, String> ADDRESSES = new ConcurrentHashMap<>();
    private static final Set<Path> DRIVERS = ConcurrentHashMap.newKeySet();

    private Logins() {}

    public static void keepPassword(Database database, String password) {
        PASSWORDS.put(key(database), password);
    }

    /** A saved file can name any jar, and a jar is a program. So only one that the user has pointed to is run. */
    public static void trustDriver(Path jar) {
        DRIVERS.add(jar.toAbsolutePath().normalize());
    }

    /** Whether a failure is a database's refusal of the user or the password. */
    public static boolean refused(Throwable failure) {
        return failure.getCause() instanceof SQLException cause && SqlFailures.isLogin(cause);
    }

    @Internal
    public static boolean trusts(Path jar) {
        return DRIVERS.contains(jar.toAbsolutePath().normalize());
    }

    static void keepAddress(Database database, String withSecrets) {
        if (!withSecrets.equals(database.url())) {
            ADDRESSES.put(key(database), withSecrets);
        }
    }

    /** So that a refused password is not sent again, nor stands in the way of the next. */
    @Internal
    public static void forget(Database database) {
        PASSWORDS.remove(key(database));
        ADDRESSES.remove(key(database));
    }

    @Internal
    public static String address(Database database) {
        return ADDRESSES.getOrDefault(key(database), database.url());
    }

    @Internal
    public static Optional<String> password(Database database) {
        return Optional.ofNullable(PASSWORDS.get(key(database)))
                .or(() -> Optional.ofNullable(System.getenv(PASSWORD_VARIABLE)));
    }

    static String withoutSecrets(String url) {
        return url.startsWith(DuckDb.SCHEME) || (url.startsWith(Sqlite.SCHEME) && !url.contains("?"))
                ? url
                : cut(url, new ArrayList<>());
    }

    /** Drivers repeat the address in their messages. */
    @Internal
    public static String scrub(Database database, String message) {
        List<String> secrets = new ArrayList<>();
        cut(address(database), secrets);
        password(database).ifPresent(secrets::add);
        String scrubbed = message.replace(address(database), database.url());
        for (String secret : secrets) {
            // Whole words only: blanking every "a" would give that password away.
            scrubbed = secret.isEmpty()
                    ? scrubbed
                    : scrubbed.replaceAll("(?<!\\w)" + Pattern.quote(secret) + "(?!\\w)", "…");
        }
        return scrubbed;
    }

    private static String cut(String url, List<String> secrets) {
        Matcher login = BEFORE_AT.matcher(url);
        if (login.find()) {
            secrets.add(login.group(2));
            return cut(url.substring(0, login.start(2) - 1) + url.substring(login.end(2)), secrets);
        }
        Matcher parameter = PARAMETER.matcher(url);
        if (!parameter.find()) {
            return url;
        }
        String before = parameter.group(1);
        String after = "?&".contains(before) ? "&" : ";";
        int closingBrace = url.startsWith("{", parameter.end()) ? url.indexOf('}', parameter.end()) : -1;
        int end = url.indexOf(after, Math.max(parameter.end(), closingBrace));
        secrets.add(url.substring(parameter.end(), end < 0 ? url.length() : end));
        return cut(url.substring(0, parameter.start()) + (end < 0 ? "" : before + url.substring(end + 1)), secrets);
    }

    private static List<String> key(Database database) {
        return List.of(database.url(), database.user());
    }
}
