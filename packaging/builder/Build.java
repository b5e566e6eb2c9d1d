import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What Maven has built, and where the installer's parts go. */
record Build(Path project, Path target, String version, List<Path> dependencies) {
    static final String MODULE = "diamonddicing";
    static final String MAIN_CLASS = "diamonddicing.Main";
    static final String MAIN = MODULE + "/" + MAIN_CLASS;

    static Build of(String project, String target, String version, String classPath) {
        List<Path> jars = Stream.of(classPath.split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar") && !Path.of(entry).startsWith(target))
                .map(Path::of)
                // Only Windows needs native calls, for its arguments.
                .filter(jar ->
                        Platform.CURRENT == Platform.WINDOWS || !nameOf(jar).startsWith("jna-"))
                .toList();
        return new Build(Path.of(project), Path.of(target), version, jars);
    }

    /** The app's own jar and those of its libraries, but for JavaFX, which has modules of its own. */
    List<Path> moduleJars() {
        return Stream.concat(
                        Stream.of(target.resolve("diamond-dicing-" + version + ".jar")),
                        dependencies.stream().filter(jar -> !nameOf(jar).startsWith("javafx-")))
                .toList();
    }

    private static String nameOf(Path jar) {
        return jar.getFileName().toString();
    }

    /** The jars that hold JavaFX for this platform. Those with no classifier are empty. */
    List<Path> javaFx() {
        return dependencies.stream()
                .filter(jar -> nameOf(jar).matches("javafx-.*-(linux|win|mac).*"))
                .toList();
    }

    Path packaging(String name) {
        return project.resolve("packaging").resolve(name);
    }

    Path icon(String name) {
        return project.resolve("icons").resolve(name);
    }

    Path output() {
        return target.resolve("installer");
    }

    Path work(String name) {
        return target.resolve("installer-work").resolve(name);
    }

    /** jlink and jpackage refuse to write over an earlier build. */
    void clean() throws IOException {
        for (Path folder : List.of(output(), work(""))) {
            Files.createDirectories(folder);
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    if (Platform.CURRENT == Platform.WINDOWS) {
                        // The launchers and the class archive are read-only, and Windows then refuses to delete them.
                        Files.setAttribute(file, "dos:readonly", false);
                    }
                    Files.delete(file);
                }
            }
            Files.createDirectories(folder);
        }
    }
}
