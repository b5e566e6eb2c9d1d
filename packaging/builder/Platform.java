import java.nio.file.Path;
import java.util.Locale;

/** The system that runs the build, which is the only one that jpackage can build for. */
enum Platform {
    LINUX,
    WINDOWS,
    MACOS;

    static final Platform CURRENT = detect();

    private static Platform detect() {
        String system = System.getProperty("os.name");
        return system.startsWith("Windows") ? WINDOWS : system.startsWith("Mac") ? MACOS : LINUX;
    }

    /** Such as {@code linux_amd64}, which is also how DuckDB names its libraries. */
    String withProcessor() {
        return name().toLowerCase(Locale.ROOT) + "_" + processor();
    }

    static String processor() {
        return System.getProperty("os.arch").replace("x86_64", "amd64").replace("aarch64", "arm64");
    }

    /** Where {@code System.loadLibrary} finds a library inside a runtime. */
    Path library(Path runtime, String name) {
        return runtime.resolve(this == WINDOWS ? "bin" : "lib").resolve(System.mapLibraryName(name));
    }
}
