import java.io.File;
import java.util.Objects;
import java.util.stream.Stream;

/** The WiX Toolset, which jpackage needs for an .msi. It is sought where jpackage seeks it. */
final class Wix {
    private Wix() {}

    static boolean isInstalled() {
        return Command.isOnPath("candle.exe")
                || (Runtime.version().feature() >= 24 && Command.isOnPath("wix.exe"))
                || Stream.of(System.getenv("ProgramFiles"), System.getenv("ProgramFiles(x86)"))
                        .filter(Objects::nonNull)
                        .map(folder -> new File(folder).listFiles((parent, name) -> name.startsWith("WiX Toolset v")))
                        .filter(Objects::nonNull)
                        .flatMap(Stream::of)
                        .anyMatch(toolset -> new File(toolset, "bin/candle.exe").exists());
    }
}
