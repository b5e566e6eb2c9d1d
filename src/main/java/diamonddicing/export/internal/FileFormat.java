package diamonddicing.export.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The format that a file's name picks. */
public enum FileFormat {
    WORKBOOK("\\.xlsx"),
    REPORT("\\.html?"),
    GRAPHML("\\.graphml(\\.gz)?"),
    GEXF("\\.gexf(\\.gz)?"),
    TSV("\\.(tsv|tab)(\\.gz)?"),
    CSV("");

    private final String ending;

    FileFormat(String ending) {
        this.ending = ending;
    }

    public static FileFormat of(Path file) {
        return Arrays.stream(values())
                .filter(format -> nameOf(file).matches("(?s).*" + format.ending))
                .findFirst()
                .orElseThrow();
    }

    static boolean isGzipped(Path file) {
        return nameOf(file).endsWith(".gz");
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    public boolean isGraph() {
        return this == GRAPHML || this == GEXF;
    }

    public boolean isTable() {
        return !isGraph() && this != REPORT;
    }
}
