import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Builds this platform's installer in target/installer. The Maven profile "installer" runs it. */
final class Installer {
    private static final String TITLE = "Diamond Dicing";
    private static final String FILE_NAME = "diamond-dicing";

    /** Windows replaces an older version only if this stays the same. */
    private static final String UPGRADE_CODE = "5a5743da-6ddd-43cc-a1f3-fe410ec88633";

    private final Build build;
    private final Path runtime;
    private final Path extras;

    private Installer(Build build) throws IOException, InterruptedException {
        this.build = build;
        runtime = RuntimeImage.link(build, AppModule.assemble(build));
        new ClassArchive(build, runtime).write();
        CommandCache.write(build, runtime);
        copy(build.project().resolve("addons/spark"), "pom.xml", runtime.resolve("addons/spark"));
        extras = build.work("extras");
        copy(build.project().resolve("sample-cubes"), "*", extras.resolve("samples"));
        Notices.write(build, extras.resolve("THIRD-PARTY-NOTICES.txt"));
    }

    /** Takes the project's folder, its target folder, its version, its class path, and whether to stop at the image. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Build build = Build.of(args[0], args[1], args[2], args[3]);
        boolean imageOnly = Boolean.parseBoolean(args[4]);
        build.clean();
        Installer installer = new Installer(build);
        switch (Platform.CURRENT) {
            case LINUX -> installer.forLinux(imageOnly);
            case WINDOWS -> installer.forWindows(imageOnly);
            case MACOS -> installer.forMac();
        }
        System.out.println("Built in " + build.output());
    }

    private void forLinux(boolean imageOnly) throws IOException, InterruptedException {
        Path desktop = extras.resolve("desktop");
        copy(build.packaging("linux"), FILE_NAME + ".*", desktop);
        Files.copy(build.icon("diamond.svg"), desktop.resolve(FILE_NAME + ".svg"));
        application("app-image", FILE_NAME, "diamond-256.png").run();
        Path image = build.output().resolve(FILE_NAME);
        Path launcher = Files.copy(build.packaging("linux/diamond"), image.resolve("bin/diamond"));
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
        if (imageOnly) {
            return;
        }
        new Command("tar")
                .with("--owner=0", "--group=0", "-czf", portable(".tar.gz"))
                .with("-C", build.output(), FILE_NAME)
                .run();
        jpackage("deb", FILE_NAME)
                .with("--app-image", image, "--resource-dir", debianFiles())
                .with("--linux-app-category", "science")
                .with("--linux-package-deps", "libgtk-3-0, libxtst6, fonts-dejavu-core")
                .run();
    }

    /** We fill in the version ourselves, since jpackage's name for it differs between JDKs. */
    private Path debianFiles() throws IOException {
        Path folder = build.work("debian");
        copy(build.packaging("linux"), "*", folder);
        Path control = folder.resolve("control");
        Files.writeString(control, Files.readString(control).replace("PROJECT_VERSION", build.version()));
        return folder;
    }

    private Path portable(String extension) {
        return build.output()
                .resolve(String.join("_", FILE_NAME, build.version(), Platform.CURRENT.withProcessor()) + extension);
    }

    private void forWindows(boolean imageOnly) throws IOException, InterruptedException {
        withConsole("app-image", "diamond.ico").run();
        Path image = build.output().resolve(TITLE);
        // Each launcher listed here gets a Start menu entry, and JDK 17 has no setting against that.
        Path launchers = image.resolve("app/.jpackage.xml");
        Files.writeString(
                launchers, Files.readString(launchers).replaceAll("(?s)<add-launcher([^>]*/>|.*?</add-launcher>)", ""));
        if (imageOnly) {
            return;
        }
        Command.jdk("jar")
                .with("--create", "--no-manifest", "--file", portable(".zip"), "-C", build.output(), TITLE)
                .run();
        if (!Wix.isInstalled()) {
            System.out.println(
                    "No .msi was built. For one, install WiX Toolset 3 from wixtoolset.org and build again.");
            return;
        }
        jpackage("msi", TITLE)
                .with("--app-image", image, "--icon", build.icon("diamond.ico"))
                .with("--file-associations", association())
                .with("--win-per-user-install", "--win-menu", "--win-menu-group", TITLE)
                .with("--win-upgrade-uuid", UPGRADE_CODE)
                .run();
    }

    private void forMac() throws IOException, InterruptedException {
        withConsole("dmg", "diamond.icns")
                .with("--file-associations", association())
                .with("--mac-package-identifier", "diamonddicing.app", "--mac-app-category", "education")
                .run();
    }

    private Path association() throws IOException {
        return Files.write(
                build.work("association.properties"),
                List.of(
                        "extension=diamond",
                        "mime-type=application/x-diamond-dicing",
                        "description=Diamond Dicing settings"));
    }

    private Command withConsole(String type, String icon) {
        return application(type, TITLE, icon)
                .with("--add-launcher", "diamond=" + build.packaging("console.properties"));
    }

    private Command application(String type, String name, String icon) {
        return jpackage(type, name)
                .with("--runtime-image", runtime, "--module", Build.MAIN)
                .with("--input", extras, "--icon", build.icon(icon));
    }

    private Command jpackage(String type, String name) {
        return Command.jdk("jpackage")
                .with("--type", type, "--name", name, "--app-version", build.version(), "--dest", build.output())
                .with("--vendor", TITLE, "--copyright", "The Diamond Dicing project")
                // Windows shows the description as the program's name.
                .with("--description", Platform.CURRENT == Platform.WINDOWS ? TITLE : "Find the diamonds in a table");
    }

    private static void copy(Path from, String glob, Path to) throws IOException {
        Files.createDirectories(to);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(from, glob)) {
            for (Path file : files) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }
}
