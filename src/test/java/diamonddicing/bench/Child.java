package diamonddicing.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One run of a fresh Java process, which prints one JSON value. */
record Child(double seconds, JsonNode output) {
    static final Path HOME = Path.of("target", "benchmark-home").toAbsolutePath();
    private static final Path JAR = Path.of("target", "benchmark", "diamond-dicing.jar");
    static final Path BUILT_APP = Path.of("target", "installer", "diamond-dicing", "bin", "diamond");

    /** The product's jar, with no flags but these. */
    static Child ofJar(List<String> javaFlags, List<String> arguments) {
        return java(Stream.of(javaFlags, List.of("-jar", JAR.toString()), arguments)
                .flatMap(List::stream)
                .toList());
    }

    /** The command that the installer ships, with its own runtime, options and class-data archive. */
    static Child ofBuiltApp(List<String> arguments) {
        return run(BUILT_APP, arguments);
    }

    static Child ofClass(Class<?> main, Workload workload, String... javaFlags) {
        return java(Stream.concat(
                        Stream.of(javaFlags),
                        Stream.of("-cp", System.getProperty("java.class.path"), main.getName(), workload.name()))
                .toList());
    }

    static void emptyCache() {
        ScratchFolder.delete(HOME);
    }

    private static Child java(List<String> arguments) {
        return run(Path.of(System.getProperty("java.home"), "bin", "java"), arguments);
    }

    private static Child run(Path program, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(arguments);
        try {
            Path errors = Files.createDirectories(HOME).resolve("errors.txt");
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
            builder.environment().put("DIAMOND_HOME", HOME.toString());
            long started = System.nanoTime();
            Process process = builder.start();
            byte[] output = process.getInputStream().readAllBytes();
            int status = process.onExit().join().exitValue();
            double seconds = (System.nanoTime() - started) / 1e9;
            assertThat(status).as(Files.readString(errors)).isZero();
            return new Child(seconds, new ObjectMapper().readTree(output));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double get(String key) {
        return output.required(key).asDouble();
    }

    /** The run whose time is in the middle. */
    static Child median(int runs, Supplier<Child> run) {
        return Stream.generate(run)
                .limit(runs)
                .sorted(Comparator.comparingDouble(Child::seconds))
                .toList()
                .get(runs / 2);
    }
}
