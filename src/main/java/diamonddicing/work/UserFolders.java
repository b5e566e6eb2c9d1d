package diamonddicing.work;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Where the app keeps its files, by each platform's convention. {@code DIAMOND_HOME} moves them all. */
public final class UserFolders {
    private static final String OS = System.getProperty("os.name").toLowerCase(Locale.ROOT);

    private UserFolders() {}

    /** For what can be rebuilt: cached cubes and scratch files. May not exist yet. */
    public static Path cache() {
        return folder("cache", "LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache");
    }

    /** For preferences and the log. May not exist yet. */
    public static Path settings() {
        return folder("settings", "APPDATA", "Library/Application Support", "XDG_CONFIG_HOME", ".config");
    }

    public static boolean onMac() {
        return OS.startsWith("mac");
    }

    public static boolean onWindows() {
        return OS.startsWith("windows");
    }

    private static Path folder(String kind, String windowsVariable, String mac, String xdgVariable, String unix) {
        Path home = Path.of(System.getProperty("user.home"));
        Path base = onMac()
                ? home.resolve(mac)
                : variable(onWindows() ? windowsVariable : xdgVariable).orElse(home.resolve(unix));
        return variable("DIAMOND_HOME").map(root -> root.resolve(kind)).orElse(base.resolve("diamond-dicing"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
