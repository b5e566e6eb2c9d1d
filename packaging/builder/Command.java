import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A program and its arguments. */
final class Command {
    private final List<String> words = new ArrayList<>();

    Command(Object program) {
        with(program);
    }

    /** A tool of the JDK that runs the build. */
    static Command jdk(String tool) {
        return new Command(Path.of(System.getProperty("java.home"), "bin", tool));
    }

    static boolean isOnPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    Command with(Object... arguments) {
        for (Object argument : arguments) {
            words.add(argument.toString());
        }
        return this;
    }

    ProcessBuilder builder() {
        return new ProcessBuilder(words).inheritIO();
    }

    void run() throws IOException, InterruptedException {
        finish(builder());
    }

    static void finish(ProcessBuilder builder) throws IOException, InterruptedException {
        int status = builder.start().waitFor();
        if (status != 0) {
            throw new IOException(String.join(" ", builder.command()) + " ended with status " + status);
        }
    }
}
