package diamonddicing.table.internal.read.archive;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.archive.Archive.Entry;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Chooses the file to read in an archive. */
public final class Entries {
    private static final int MOST_OFFERED = 4;
    private static final Pattern HIDDEN = Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^/]+|Thumbs\\.db)");
    private static final Pattern NO_TABLE = Pattern.compile(
            "(?is)(.*/)?(read ?me|licen[cs]e|copying|citation|changelog)[^/]*|.*\\.(pdf|md|html?|xml|docx?|rtf|png|jpe?g|gif|svg|py|r|sh|pl|zip|tar|tgz)");

    private Entries() {}

    private static List<Entry> files(Archive archive) {
        return archive.entries().stream()
                .filter(entry -> !HIDDEN.matcher(entry.name()).matches())
                .toList();
    }

    /** The one that the user named, or else the largest that may be a table. */
    public static Entry choose(Archive archive, ImportOptions options, Findings findings) {
        List<Entry> files = files(archive);
        findings.offer(ReadingOption.ENTRY, files.stream().map(Entry::name).toList());
        List<Entry> tables = ReadingOption.ENTRY
                .in(options)
                .map(typed -> List.of(named(files, typed)))
                .orElseGet(() -> files.stream()
                        .filter(entry -> files.size() == 1
                                || !NO_TABLE.matcher(entry.name()).matches())
                        .sorted(Comparator.comparingLong(Entry::size).reversed())
                        .toList());
        if (tables.isEmpty()) {
            throw new InputException(archive.name() + " is an archive with no table in it."
                    + (files.isEmpty() ? "" : " It holds: " + list(files) + "."));
        }
        String name = tables.get(0).name();
        findings.settle(ReadingOption.ENTRY, name);
        if (tables.size() > 1) {
            findings.warn(
                    "The archive holds " + Limits.count(tables.size(), "file")
                            + " that may be tables. Only the largest, “" + name + "”, was read.",
                    tables.stream()
                            .skip(1)
                            .limit(MOST_OFFERED)
                            .map(other -> ReadingOption.ENTRY.fix("Read “" + other.name() + "”", other.name()))
                            .toArray(Notice.Fix[]::new));
        } else {
            findings.decide("Read “" + name + "” from the archive.");
        }
        return tables.get(0);
    }

    /** By its path, by its position, or by its name without the folders. */
    private static Entry named(List<Entry> files, String typed) {
        List<String> paths = files.stream()
                .map(entry -> Normalizer.normalize(entry.name(), Normalizer.Form.NFC))
                .toList();
        OptionalInt found = ColumnNames.lookUp(paths, typed);
        List<Entry> matches = found.isPresent()
                ? List.of(files.get(found.getAsInt()))
                : files.stream()
                        .filter(entry -> entry.name().endsWith("/" + typed))
                        .toList();
        if (matches.size() != 1) {
            throw new InputException(
                    matches.isEmpty()
                            ? "There is no file “" + typed + "” in the archive. It holds: " + list(files) + "."
                            : "The archive has several files named “" + typed + "”: " + list(matches) + ".");
        }
        return matches.get(0);
    }

    private static String list(List<Entry> files) {
        return ColumnNames.list(files.stream().map(Entry::name).toList());
    }
}
