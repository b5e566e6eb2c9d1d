import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Turns the app and its libraries, less JavaFX, into one module that jlink can put inside the runtime.
 *
 * <p>Java 17 ties a class-data archive to the path and date of every jar on the class path, and installing changes
 * both. With no class path, the archive holds wherever the app is put.
 */
final class AppModule {
    /** All of Java SE, since a user's own JDBC driver may need any of it. */
    private static final List<String> REQUIRED = List.of(
            "java.se",
            "javafx.controls",
            "jdk.accessibility",
            "jdk.charsets",
            "jdk.localedata",
            "jdk.management",
            "jdk.net",
            "jdk.security.auth",
            "jdk.unsupported",
            "jdk.zipfs");

    private static final String SERVICES = "META-INF/services/";
    private static final Pattern LEFT_OUT = Pattern.compile(
            "module-info.class|OSGI-INF/.*|META-INF/(?!resources/|maven/org.xerial/.*/pom.properties).*");

    private final Build build;
    private final Set<String> entries = new HashSet<>();
    private final Map<String, Set<String>> providers = new TreeMap<>();

    /** A module must declare a service to look for it, even one that nothing provides. */
    private final Set<String> used = new TreeSet<>();

    private AppModule(Build build) {
        this.build = build;
    }

    static Path assemble(Build build) throws IOException, InterruptedException {
        Path jar = build.work("module.jar");
        AppModule module = new AppModule(build);
        module.merge(jar);
        Path source = Files.writeString(build.work("module-info.java"), module.declaration());
        Path startUp = build.packaging("start-up");
        Path compiled = build.work("module");
        Command.jdk("javac")
                .with("-nowarn", "-d", compiled, "--module-version", build.version())
                .with("--module-path", RuntimeImage.modulePath(build.javaFx()))
                .with("--patch-module", Build.MODULE + "=" + jar + File.pathSeparator + startUp)
                .with(source, startUp.resolve("Rehearsal.java"))
                .run();
        if (Runtime.version().feature() >= 25) {
            Command.jdk("java")
                    .with(startUp.resolve("StackMaps.java"), jar, compiled)
                    .run();
        }
        // For a module with a main class, jlink resolves the module graph ahead of time.
        Command.jdk("jar")
                .with("--update", "--no-compress", "--file", jar, "--main-class", Build.MAIN_CLASS)
                .with("-C", compiled, ".")
                .run();
        return jar;
    }

    private void merge(Path into) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(into)))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Path path : build.moduleJars()) {
                try (JarFile jar = new JarFile(path.toFile(), false, JarFile.OPEN_READ, Runtime.version())) {
                    for (JarEntry entry : jar.versionedStream().toList()) {
                        try (InputStream in = jar.getInputStream(entry)) {
                            add(entry.getName(), in, out);
                        }
                    }
                }
            }
        }
    }

    private void add(String name, InputStream in, ZipOutputStream out) throws IOException {
        if (name.endsWith("/")) {
            return;
        }
        if (name.equals("module-info.class")) {
            used.addAll(ModuleDescriptor.read(in).uses());
        } else if (name.startsWith(SERVICES)) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .forEach(
                            providers.computeIfAbsent(name.substring(SERVICES.length()), first -> new TreeSet<>())
                                    ::add);
        } else if (!LEFT_OUT.matcher(name).matches() && NativeLibraries.belongsInModule(name) && entries.add(name)) {
            out.putNextEntry(new ZipEntry(name));
            in.transferTo(out);
        }
    }

    private String declaration() {
        StringBuilder text = new StringBuilder("open module " + Build.MODULE + " {\n");
        REQUIRED.forEach(name -> text.append("requires " + name + ";\n"));
        if (Runtime.version().feature() < 22) {
            // Later, it is part of the base module.
            text.append("requires jdk.crypto.ec;\n");
        }
        used.removeIf(service -> !entries.contains(service.replace('.', '/') + ".class"));
        used.addAll(providers.keySet());
        providers.forEach((service, classes) ->
                text.append("provides " + service + " with " + String.join(", ", classes) + ";\n"));
        used.forEach(service -> text.append("uses " + service + ";\n"));
        return text.append("}\n").toString().replace('$', '.');
    }
}
