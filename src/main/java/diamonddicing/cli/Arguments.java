package diamonddicing.cli;

import diamonddicing.explore.Carats;
import diamonddicing.explore.Failures;
import diamonddicing.explore.Settings;
import diamonddicing.table.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Reads the lists and pairs inside arguments. */
final class Arguments {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})[-–](\\d{1,4})");

    private Arguments() {}

    static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(
                    Failures.explain(e).orElseThrow().message());
        }
    }

    /** Splits at commas, and spells out ranges of positions unless a column has that very name. */
    static List<String> columns(List<String> arguments, Supplier<List<String>> names) {
        List<String> columns = new ArrayList<>();
        List<String> known = null;
        for (String item :
                arguments.stream().flatMap(argument -> items(argument).stream()).toList()) {
            Matcher range = RANGE.matcher(item);
            known = known == null && range.matches() ? names.get() : known;
            if (known != null
                    && range.matches()
                    && Integer.parseInt(range.group(1)) <= Integer.parseInt(range.group(2))
                    && !known.contains(item)) {
                IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                        .forEach(position -> columns.add(String.valueOf(position)));
            } else {
                columns.add(item);
            }
        }
        return columns;
    }

    private static List<String> items(String argument) {
        try (CSVParser parser = CSVParser.parse(
                argument,
                CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get())) {
            return parser.stream().flatMap(CSVRecord::stream).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("The quotes in “" + argument + "” do not pair up.", e);
        }
    }

    /** Applies {@code --carats}, which saved settings can do without. */
    static Settings withCarats(Settings settings, @Nullable String carats, boolean saved) {
        if (carats == null && !saved) {
            throw new InputException(
                    "Give the thresholds with --carats: one number for all dimensions, or one for each.");
        }
        return carats == null
                ? settings
                : settings.withCarats(
                        Arrays.stream(carats.split(",", -1)).map(Carats::parse).toList());
    }
}
