import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The jars of DuckDB, JNA, SQLite and Zstandard hold native code for many systems. An installer keeps its own. */
final class NativeLibraries {
    private static final Pattern NATIVE = Pattern.compile(".*\\.(so|so_\\w+|dll|dylib|jnilib|a)");
    private static final Pattern OWN = Pattern.compile("(?i)(.*/)?(%s)[/_-](%s)(/.*)?"
            .formatted(
                    switch (Platform.CURRENT) {
                        case LINUX -> "linux";
                        case WINDOWS -> "windows|win32|win";
                        case MACOS -> "darwin|mac";
                    },
                    switch (Platform.processor()) {
                        case "amd64" -> "amd64|x86_64|x86-64";
                        case "arm64" -> "aarch64";
                        default -> Platform.processor();
                    }));
    private static final String JNA = "jnidispatch";

    private NativeLibraries() {}

    /** False for other systems' libraries, and for those that {@link #install} takes. */
    static boolean belongsInModule(String entry) {
        return !NATIVE.matcher(entry).matches() || (OWN.matcher(entry).matches() && !entry.contains(JNA));
    }

    /** Left among the classes, these would be copied to a temporary file on every run. */
    static void install(Build build, Path runtime) throws IOException {
        String platform = Platform.CURRENT.withProcessor();
        if (!copy(build, Pattern.compile("libduckdb_java.so_" + platform), runtime, "duckdb_java")) {
            System.err.println("[WARNING] DuckDB has no library for " + platform
                    + ", so this build cannot read Parquet or DuckDB files, nor run the SQL engine on a file.");
        }
        copy(build, Pattern.compile("(?=.*" + JNA + ")" + OWN), runtime, JNA);
    }

    private static boolean copy(Build build, Pattern entry, Path runtime, String name) throws IOException {
        for (Path path : build.dependencies()) {
            try (ZipFile jar = new ZipFile(path.toFile())) {
                Optional<? extends ZipEntry> library = jar.stream()
                        .filter(each -> entry.matcher(each.getName()).matches())
                        .findFirst();
                if (library.isPresent()) {
                    Files.copy(jar.getInputStream(library.get()), Platform.CURRENT.library(runtime, name));
                    return true;
                }
            }
        }
        return false;
    }
}
