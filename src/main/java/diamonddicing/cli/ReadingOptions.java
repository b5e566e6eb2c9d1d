package diamonddicing.cli;

import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The flags that say how a file is read and which rows count. */
final class ReadingOptions {
    private final List<Option> options = new ArrayList<>();

    List<Option> options() {
        return options;
    }

    @CommandLine.Option(names = "--ignore-case", description = "Merge values that differ only in letter case.")
    void ignoreCase(boolean on) {
        if (on) {
            options.add(new Option("ignore-case", ""));
        }
    }

    @CommandLine.Option(
            names = "--blanks",
            paramLabel = "skip|keep",
            description = "Leave out rows with a blank dimension (default), or keep the blank as a value.")
    void blanks(String choice) {
        options.add(new Option("blanks", choice));
    }

    @CommandLine.Option(
            names = "--negatives",
            paramLabel = "stop|skip|net",
            description =
                    "At a negative number in a sum: stop (default), leave its row out, or roll up first and leave out the cells still below zero.")
    void negatives(String choice) {
        options.add(new Option("negatives", choice));
    }

    @CommandLine.Option(
            names = "--bad-rows",
            paramLabel = "stop|skip",
            description = "At a malformed row or an unreadable number: stop (default), or leave the row out.")
    void badRows(String choice) {
        options.add(new Option("bad-rows", choice));
    }
}
