package diamonddicing.table.internal.read.graph;

import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.text.LineFeed;
import diamonddicing.table.internal.store.Links;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The banner and the size line of a Matrix Market file.
 *
 * @param dense whether it lists every entry, column by column, and not each with its coordinates
 * @param numbers the names of the numbers that an entry has
 * @param entries how many the file should list
 */
record MatrixHeader(
        boolean dense, List<String> numbers, Symmetry symmetry, long rows, long width, long entries, long bodyLine) {
    enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW_SYMMETRIC,
        HERMITIAN
    }

    private static final Pattern BANNER = Pattern.compile(
            "(?i)%+MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|(?:unsigned-)?integer|complex|pattern)\\s+(general|symmetric|skew-symmetric|hermitian)");

    static MatrixHeader read(String name, LineFeed lines) throws IOException {
        String first = Objects.requireNonNullElse(lines.takeLine(), "").strip();
        Matcher banner = BANNER.matcher(first.toLowerCase(Locale.ROOT).replaceAll("\\h", " "));
        if (!banner.matches()
                || (banner.group(1).equals("array") && banner.group(2).equals("pattern"))) {
            throw new InputException(
                    name + " is a kind of Matrix Market file that cannot be read: " + FieldText.shorten(first));
        }
        boolean dense = banner.group(1).equals("array");
        long line = 1;
        String size;
        do {
            size = lines.takeLine();
            line++;
        } while (size != null && isSkipped(size));
        if (size == null || !size.strip().matches("\\d{1,9}\\s+\\d{1,9}" + (dense ? "" : "\\s+\\d{1,18}"))) {
            throw new InputException(
                    "Line " + line + " of " + name + " should give the size of the matrix: its rows"
                            + (dense ? " and columns." : ", columns and entries."),
                    ReadingOption.SKIP_LINES.fix("Read it as a plain edge list", "1"));
        }
        long[] sizes = Arrays.stream(size.strip().split("\\s+"))
                .mapToLong(Long::parseLong)
                .toArray();
        Symmetry symmetry = new Option("symmetry", banner.group(3)).as(Symmetry.class);
        if (symmetry != Symmetry.GENERAL && sizes[0] != sizes[1]) {
            throw new InputException(name + " calls its matrix " + banner.group(3) + ", but line " + line
                    + " says that it is not square.");
        }
        List<String> numbers = switch (banner.group(2)) {
            case "pattern" -> List.of();
            case "complex" -> List.of("real", "imaginary");
            default -> List.of("value");
        };
        return new MatrixHeader(
                dense,
                numbers,
                symmetry,
                sizes[0],
                sizes[1],
                dense ? denseEntries(symmetry, sizes[0], sizes[1]) : sizes[2],
                line + 1);
    }

    static boolean isSkipped(String line) {
        return line.isBlank() || line.stripLeading().startsWith("%");
    }

    private static long denseEntries(Symmetry symmetry, long rows, long columns) {
        return switch (symmetry) {
            case GENERAL -> rows * columns;
            case SKEW_SYMMETRIC -> rows * (rows - 1) / 2;
            case SYMMETRIC, HERMITIAN -> rows * (rows + 1) / 2;
        };
    }

    /** A square matrix may link one set of nodes or two. */
    Optional<Links> links() {
        if (symmetry == Symmetry.SYMMETRIC) {
            return Optional.of(new Links(Links.Kind.UNDIRECTED, "The banner “symmetric”"));
        }
        return rows == width ? Optional.empty() : Optional.of(new Links(Links.Kind.TWO_KINDS, "The size line"));
    }

    List<String> columns() {
        return Stream.concat(Stream.of("row", "column"), numbers.stream()).toList();
    }

    /** The first row that a dense file lists of a column, both from 1. */
    long firstRowOf(long column) {
        return switch (symmetry) {
            case GENERAL -> 1;
            case SKEW_SYMMETRIC -> column + 1;
            case SYMMETRIC, HERMITIAN -> column;
        };
    }

    /** Whether one of an entry's numbers changes sign across the diagonal. */
    boolean negates(int number) {
        return symmetry == Symmetry.SKEW_SYMMETRIC || (symmetry == Symmetry.HERMITIAN && number == 1);
    }
}
