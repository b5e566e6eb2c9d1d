import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the app to see which classes it starts with, and stores them in the runtime, parsed and verified. */
final class ClassArchive {
    private static final String SIGN_OF_A_WINDOW = "com/sun/javafx/tk/quantum/PaintRenderJob";
    private static final int QUIET_SECONDS = 5;
    private static final int MOST_WAITS = 24;

    private final Build build;
    private final Path java;
    private final Path table;

    ClassArchive(Build build, Path runtime) {
        this.build = build;
        java = runtime.resolve("bin/java");
        table = build.project().resolve("sample-cubes/sales.csv");
    }

    void write() throws IOException, InterruptedException {
        Set<String> classes = new LinkedHashSet<>(loadedByWindow());
        classes.addAll(loadedByCommand());
        Path list = Files.write(build.work("all.classlist"), classes, ISO_8859_1);
        Command.finish(new Command(java)
                .with("-Xshare:dump", "-Xmx512m", "-XX:SharedClassListFile=" + list, "-m", Build.MAIN)
                .builder()
                .redirectErrorStream(true)
                .redirectOutput(build.work("archive.log").toFile()));
    }

    private List<String> loadedByCommand() throws IOException, InterruptedException {
        Path list = build.work("command.classlist");
        Command.finish(listing(new Command(java), list, "kappa", table, "--dims", "product,city")
                .redirectOutput(Redirect.DISCARD));
        return read(list);
    }

    private List<String> loadedByWindow() throws IOException, InterruptedException {
        boolean linux = Platform.CURRENT == Platform.LINUX;
        boolean virtual = linux && Command.isOnPath("xvfb-run");
        if (linux && !virtual && System.getenv("DISPLAY") == null) {
            System.err.println("[WARNING] With no display and no xvfb-run, the window's classes are not archived."
                    + " The installed window will start more slowly.");
            return List.of();
        }
        Path list = Files.createFile(build.work("window.classlist"));
        Command launch = virtual ? new Command("xvfb-run").with("--auto-servernum", java) : new Command(java);
        Process process = listing(launch, list, table).start();
        try {
            awaitQuietWindow(process, list);
        } finally {
            // xvfb-run stops its server once the app has ended.
            Stream.concat(Stream.of(process.toHandle()), process.children())
                    .filter(each -> each.info().command().orElse("").matches(".*java(\\.exe)?"))
                    .forEach(ProcessHandle::destroy);
            if (!process.waitFor(30, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
        return read(list);
    }

    private static void awaitQuietWindow(Process process, Path list) throws IOException, InterruptedException {
        int before = 0;
        for (int wait = 0; wait < MOST_WAITS && !process.waitFor(QUIET_SECONDS, TimeUnit.SECONDS); wait++) {
            List<String> classes = read(list);
            if (classes.size() == before && classes.contains(SIGN_OF_A_WINDOW)) {
                return;
            }
            before = classes.size();
        }
        throw new IOException("The window did not open from the linked runtime.");
    }

    private ProcessBuilder listing(Command launch, Path list, Object... arguments) {
        ProcessBuilder builder = launch.with("-Xshare:off", "-XX:DumpLoadedClassList=" + list, "-m", Build.MAIN)
                .with(arguments)
                .builder();
        builder.environment().put("DIAMOND_HOME", build.work("home").toString());
        return builder;
    }

    /** Newer JDKs number the classes, and the numbers of two runs would clash. */
    private static List<String> read(Path list) throws IOException {
        return Files.readAllLines(list, ISO_8859_1).stream()
                .filter(line -> !line.contains(" source: "))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .toList();
    }
}
