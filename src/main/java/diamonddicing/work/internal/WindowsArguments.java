package diamonddicing.work.internal;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Java's launchers pass the arguments through the ANSI code page, which turns 東京 into ?? and Łódź into Lódz. Windows
 * still has them as they were typed.
 */
public final class WindowsArguments {
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}+");

    private WindowsArguments() {}

    /** Call it on Windows only. */
    public static String[] asTyped(String[] given) {
        if (given.length == 0) {
            return given;
        }
        try {
            boolean installed = System.getProperty("jpackage.app-path") != null;
            return mended(List.of(given), commandLine(), installed).toArray(String[]::new);
        } catch (LinkageError noNativeCalls) {
            return given;
        }
    }

    private static List<String> commandLine() {
        Pointer line = Function.getFunction("kernel32", "GetCommandLineW", Function.ALT_CONVENTION)
                .invokePointer(new Object[0]);
        IntByReference count = new IntByReference();
        Pointer words = Function.getFunction("shell32", "CommandLineToArgvW", Function.ALT_CONVENTION)
                .invokePointer(new Object[] {line, count});
        return words == null ? List.of() : List.of(words.getWideStringArray(0, count.getValue()));
    }

    /**
     * The given words end the command line, unless the launcher has expanded a wildcard or read them from a file.
     *
     * @param line the whole command line, from the program's name
     * @param installed whether all the words after that name are the app's, with none for Java
     */
    static List<String> mended(List<String> given, List<String> line, boolean installed) {
        int first = installed ? 1 : line.size() - given.size();
        if (first < 1 || first >= line.size()) {
            return given;
        }
        List<String> typed = line.subList(first, line.size());
        if (typed.size() != given.size()) {
            // The code page may turn a letter into a quote or a space, which parts the words differently.
            return typed.stream().anyMatch(WindowsArguments::isAtRisk) ? typed : given;
        }
        return IntStream.range(0, given.size())
                .mapToObj(at -> isAtRisk(typed.get(at)) && (installed || couldBecome(typed.get(at), given.get(at)))
                        ? typed.get(at)
                        : given.get(at))
                .toList();
    }

    private static boolean isAtRisk(String word) {
        return BEYOND_ASCII.matcher(word).find();
    }

    private static boolean couldBecome(String typed, String given) {
        String asciiParts =
                Arrays.stream(BEYOND_ASCII.split(typed, -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return Pattern.compile(asciiParts, Pattern.DOTALL).matcher(given).matches();
    }
}
