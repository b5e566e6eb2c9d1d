package diamonddicing.table;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** How a file becomes a table. Whatever is not given here is detected. */
public record ImportOptions(List<Option> options) implements Serializable {
    public static final ImportOptions DETECT = new ImportOptions(List.of());

    private static final Set<String> NAMES = Set.of(
            "encoding",
            "separator",
            "skip-lines",
            "header-rows",
            "sheet",
            "cross-table",
            "quotes",
            "short-rows",
            "table");

    /** What becomes of a row that stops before the last column. */
    enum ShortRows {
        MALFORMED,
        PAD
    }

    public ImportOptions {
        options = List.copyOf(options);
    }

    public static boolean accepts(Option option) {
        return NAMES.contains(option.name());
    }

    public ImportOptions with(Option option) {
        return new ImportOptions(Stream.concat(
                        options.stream().filter(old -> !old.name().equals(option.name())), Stream.of(option))
                .sorted(Comparator.comparing(Option::name))
                .toList());
    }

    public Optional<String> get(String name) {
        return options.stream()
                .filter(option -> option.name().equals(name))
                .map(Option::value)
                .findFirst();
    }

    /** Leaves an option to detection again. */
    public ImportOptions without(String name) {
        return new ImportOptions(
                options.stream().filter(option -> !option.name().equals(name)).toList());
    }

    OptionalInt count(String name) {
        Optional<String> text = get(name).map(String::strip);
        if (text.isPresent() && !text.get().matches("[0-9]{1,9}")) {
            throw new InputException(
                    "“" + text.get() + "” is not a choice for " + name + ". Use a whole number, from 0.");
        }
        return text.stream().mapToInt(Integer::parseInt).findFirst();
    }

    <E extends Enum<E>> E choice(String name, E otherwise) {
        return get(name)
                .map(value -> new Option(name, value).as(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }
}
