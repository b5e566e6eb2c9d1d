package diamonddicing.cli;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.export.Contents;
import diamonddicing.export.Destination;
import diamonddicing.export.internal.Choices;
import diamonddicing.export.internal.Export;
import diamonddicing.export.internal.FileFormat;
import diamonddicing.export.internal.Graph;
import diamonddicing.export.internal.Style;
import diamonddicing.export.report.Report;
import diamonddicing.library.Answer;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that write a diamond's rows or values. */
final class ExportOptions {
    @CommandLine.Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write the retained rows to a .csv, .tsv or .xlsx file, or with - to standard output in place of the summary. A .graphml or .gexf file gets the diamond as a graph, and an .html file a report.")
    private @Nullable Path out;

    @CommandLine.Option(
            names = "--export",
            paramLabel = "retained|dropped|all|values|cores",
            description =
                    "What --out writes: retained rows (default), the other rows, all rows with a flag, each value with its totals, or each value with its core number.")
    private @Nullable String contents;

    @CommandLine.Option(
            names = "--verbatim",
            description =
                    "Write for a program, not a spreadsheet: no byte-order mark, and no apostrophe before text that begins like a formula.")
    private boolean verbatim;

    @CommandLine.Option(
            names = "--like-source",
            description =
                    "Write rows as the source has them: its separator, quotes and line ends, and a header only if it has one.")
    private boolean likeSource;

    @CommandLine.Option(
            names = "--renumber",
            description = "Number each dimension's retained values from 0, and list the numbers in FILE.map.csv.")
    private boolean renumber;

    @CommandLine.Option(
            names = "--add-columns",
            description = "After each row's own columns, write those of the lookups and the value of each formula.")
    private boolean addColumns;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec command;

    /** Catches a slip before a long load. */
    void check(Settings settings) {
        if (out == null && (contents != null || verbatim || likeSource || renumber || addColumns)) {
            throw new InputException(
                    "--export, --verbatim, --like-source, --renumber and --add-columns go with --out FILE.");
        }
        choices().check(settings.source(), format());
        if (out != null && !StandardInput.isDash(out)) {
            checkFile(out, settings);
            if (format().isGraph()) {
                Graph.check(settings.spec());
            }
            if (renumber) {
                checkFile(Export.mapOf(out), settings);
            }
        } else if (renumber) {
            throw new InputException("--renumber needs a file after --out, for its map to go beside.");
        }
    }

    private void checkFile(Path file, Settings settings) {
        Destination.check(file, settings);
        Path named = requireNonNull(command).positionalParameters().get(0).getValue();
        if (named != null) {
            Destination.refuseIfSame(file, StandardInput.isDash(named) ? Path.of("/dev/stdin") : named);
        }
    }

    /** Core numbers do not depend on the carats. */
    boolean isOfCores() {
        return contents() == Contents.CORES;
    }

    private Contents contents() {
        return contents == null ? Contents.RETAINED : new Option("--export", contents).as(Contents.class);
    }

    private FileFormat format() {
        return out == null ? FileFormat.CSV : FileFormat.of(out);
    }

    private Choices choices() {
        return new Choices(contents(), style(), renumber, addColumns);
    }

    private Style style() {
        if (likeSource) {
            return Style.SOURCE;
        }
        return verbatim ? Style.VERBATIM : Style.SPREADSHEET;
    }

    /** Writes what was asked for, and then prints the summary, unless the rows took its place. */
    void write(Answer answer, Terminal terminal, Runnable summary) {
        Export export = answer.export().with(choices());
        Path file = out;
        if (file != null && StandardInput.isDash(file)) {
            try {
                export.write(Cli.bytesOut(requireNonNull(command)), terminal);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return;
        }
        if (file != null && format() == FileFormat.REPORT) {
            Report.of(export, Optional.empty(), terminal).write(file);
            terminal.say("Wrote the report to " + file);
        } else if (file != null) {
            long rows = terminal.timed("Exported", () -> export.write(file, terminal));
            terminal.say("Wrote " + Words.count(rows, format().isGraph() ? "link" : "row") + " to " + file
                    + (renumber ? ", and their numbers to " + Export.mapOf(file) : ""));
        }
        summary.run();
    }
}
