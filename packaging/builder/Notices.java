import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The third-party notices: each library's licence as its POM names it, then the legal texts that the jars carry. */
final class Notices {
    private static final Pattern LEGAL = Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying)[^/]*");

    private Notices() {}

    static void write(Build build, Path file) throws IOException {
        StringBuilder text = new StringBuilder("""
                Diamond Dicing includes the software below, and a Java runtime (%s %s) under the GNU General Public
                License, version 2, with the Classpath Exception. The runtime's own notices are in its folder "legal".
                """.formatted(System.getProperty("java.vendor"), Runtime.version()));
        text.append(Files.readString(build.target().resolve("licenses/THIRD-PARTY.txt")));
        sourcesByText(build)
                .forEach((legal, sources) -> text.append(
                        "\n" + "=".repeat(100) + "\n" + String.join("\n", sources) + "\n\n" + legal + "\n"));
        Files.writeString(file, text);
    }

    private static Map<String, List<String>> sourcesByText(Build build) throws IOException {
        Map<String, List<String>> sources = new LinkedHashMap<>();
        for (Path path : build.dependencies()) {
            try (ZipFile jar = new ZipFile(path.toFile())) {
                for (ZipEntry entry : jar.stream().toList()) {
                    if (LEGAL.matcher(entry.getName()).matches()) {
                        String legal = new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
                        sources.computeIfAbsent(legal, first -> new ArrayList<>())
                                .add(path.getFileName() + ": " + entry.getName());
                    }
                }
            }
        }
        return sources;
    }
}
