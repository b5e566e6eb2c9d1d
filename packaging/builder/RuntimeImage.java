import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Links a Java runtime that holds the app and its options, so that every launcher starts it alike. */
final class RuntimeImage {
    private RuntimeImage() {}

    static Path link(Build build, Path module) throws IOException, InterruptedException {
        Path runtime = build.work("runtime");
        Command jlink = Command.jdk("jlink")
                .with("--module-path", module + File.pathSeparator + modulePath(build.javaFx()))
                .with("--add-modules", Build.MODULE, "--output", runtime, "--no-header-files", "--no-man-pages")
                // The leading space keeps jlink from reading the first option as its own.
                .with("--add-options= " + String.join(" ", javaOptions()));
        if (Platform.CURRENT == Platform.LINUX) {
            // Not --strip-debug, which also takes the line numbers out of error reports.
            jlink.with("--strip-native-debug-symbols", "exclude-debuginfo-files");
        }
        jlink.run();
        NativeLibraries.install(build, runtime);
        return runtime;
    }

    static String modulePath(List<Path> jars) {
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static List<String> javaOptions() {
        List<String> options = new ArrayList<>(List.of(
                "-XX:MaxRAMPercentage=60",
                // Caps the heap near 30 GB. A larger one could not use the class-data archive.
                "-XX:+UseCompressedOops",
                // The only collector with which Java 17 maps the archive's objects as well as its classes.
                "-XX:+UseG1GC",
                // Mapped at a random address, the archive has all its pointers rewritten at every start.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:ArchiveRelocationMode=0",
                // Keeps the optimising compiler off start-up code. The engine's loops pass these in milliseconds.
                "-XX:Tier4InvocationThreshold=200000",
                "-XX:Tier4MinInvocationThreshold=24000",
                "-XX:Tier4CompileThreshold=600000",
                "-XX:Tier4BackEdgeThreshold=400000",
                // For Apache Arrow, in Spark's client and Snowflake's driver.
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-Dfile.encoding=UTF-8",
                // The JVM's warnings would otherwise land among the results on standard output.
                "-Xlog:disable",
                "-Xlog:all=warning,pagesize=off:stderr"));
        if (Runtime.version().feature() >= 24) {
            // JavaFX, DuckDB and users' drivers load native code, and some use Unsafe. Users need not be told.
            options.add("--enable-native-access=ALL-UNNAMED,javafx.graphics," + Build.MODULE);
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        if (Platform.CURRENT == Platform.LINUX) {
            options.add("-XX:+UseTransparentHugePages");
        }
        if (Platform.CURRENT == Platform.WINDOWS) {
            // Lets JNA load the library that is installed in the runtime.
            options.add("-Djna.nosys=false");
        }
        if (Platform.CURRENT == Platform.MACOS) {
            options.add("--add-exports=javafx.graphics/com.sun.glass.ui=" + Build.MODULE);
        }
        return options;
    }
}
