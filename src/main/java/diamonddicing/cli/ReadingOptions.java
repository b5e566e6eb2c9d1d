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
            names = "--merge-lookalikes",
            description = "Merge values that differ only in width, inner spaces or a final period.")
    void mergeLookalikes(boolean on) {
        if (on) {
            options.add(new Option("merge-lookalikes", ""));
        }
    }

    @CommandLine.Option(
            names = "--exclude",
            paramLabel = "COLUMN=VALUE",
            description = "Leave out the rows with this value. May be repeated.")
    void exclude(List<String> exclusions) {
        exclusions.forEach(exclusion -> options.add(new Option("exclude", exclusion)));
    }

    @CommandLine.Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "Of the measure. Detected by default.")
    void decimalMark(String choice) {
        options.add(new Option("decimal-mark", choice));
    }

    @CommandLine.Option(
            names = "--date-order",
            paramLabel = "day-first|month-first",
            description = "How to read 01/02/2024, where no other date tells.")
    void dateOrder(String choice) {
        options.add(new Option("date-order", choice));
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

    @CommandLine.Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding, such as UTF-8 or windows-1252. Detected by default, as are the next five.")
    void encoding(String choice) {
        options.add(new Option("encoding", choice));
    }

    @CommandLine.Option(
            names = "--separator",
            paramLabel = "SEP",
            description = "comma, semicolon, tab, pipe, space, or the characters themselves.")
    void separator(String choice) {
        options.add(new Option("separator", choice));
    }

    @CommandLine.Option(names = "--skip-lines", paramLabel = "N", description = "The number of lines above the table.")
    void skipLines(String choice) {
        options.add(new Option("skip-lines", choice));
    }

    @CommandLine.Option(
            names = "--header-rows",
            paramLabel = "N",
            description = "The number of header rows; 0 if there is no header.")
    void headerRows(String choice) {
        options.add(new Option("header-rows", choice));
    }

    @CommandLine.Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, by name or by position from 1.")
    void sheet(String choice) {
        options.add(new Option("sheet", choice));
    }

    @CommandLine.Option(
            names = "--cross-table",
            paramLabel = "yes|no",
            description = "Whether labels run down and across, with numbers between.")
    void crossTable(String choice) {
        options.add(new Option("cross-table", choice));
    }

    @CommandLine.Option(
            names = "--quotes",
            paramLabel = "doubled|backslash|none",
            description =
                    "How a quote is written inside quotes (default: doubled), or none if quotes are ordinary text.")
    void quotes(String choice) {
        options.add(new Option("quotes", choice));
    }

    @CommandLine.Option(
            names = "--short-rows",
            paramLabel = "malformed|pad",
            description = "A row with too few fields is malformed (default), or is filled with blanks.")
    void shortRows(String choice) {
        options.add(new Option("short-rows", choice));
    }
}
