package diamonddicing.cli;

import static java.util.Objects.requireNonNull;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.export.Contents;
import diamonddicing.export.Destination;
import diamonddicing.export.TableExport;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that write a diamond's rows or values. */
final class ExportOptions {
    @CommandLine.Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write the retained rows to a .csv, .tsv or .xlsx file, or with - to standard output in place of the summary.")
    private @Nullable Path out;

    @CommandLine.Option(
            names = "--export",
            paramLabel = "retained|dropped|all|values",
            description =
                    "What --out writes: retained rows (default), the other rows, all rows with a flag, or each value with its totals.")
    private @Nullable String contents;

    @CommandLine.Option(
            names = "--verbatim",
            description =
                    "Write for a program, not a spreadsheet: no byte-order mark, and no apostrophe before text that begins like a formula.")
    private boolean verbatim;

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec command;

    /** Catches a slip before a long load. */
    void check(Settings settings) {
        if (out == null && (contents != null || verbatim)) {
            throw new InputException("--export and --verbatim go with --out FILE.");
        }
        contents();
        if (out != null && !StandardInput.isDash(out)) {
            Destination.check(out, settings.source());
            Path named = requireNonNull(command).positionalParameters().get(0).getValue();
            if (named != null) {
                Destination.refuseIfSame(out, StandardInput.isDash(named) ? Path.of("/dev/stdin") : named);
            }
        }
    }

    private Contents contents() {
        return contents == null ? Contents.RETAINED : new Option("--export", contents).as(Contents.class);
    }

    /** Writes what was asked for, and then prints the summary, unless the rows took its place. */
    void write(CubeCommand.Run run, Settings settings, Diamond diamond, Runnable summary) {
        TableExport export = new TableExport(settings, run.dataset(), diamond, contents(), verbatim);
        if (out != null && StandardInput.isDash(out)) {
            try {
                export.write(requireNonNull(command).commandLine().getOut(), run.terminal());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return;
        }
        if (out != null) {
            run.terminal().say("Wrote " + Words.count(export.write(out, run.terminal()), "row") + " to " + out);
        }
        summary.run();
    }
}
