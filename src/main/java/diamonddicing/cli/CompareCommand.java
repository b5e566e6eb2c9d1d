package diamonddicing.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import diamonddicing.cube.Axes;
import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.compare.Changes;
import diamonddicing.explore.internal.compare.Snapshot;
import diamonddicing.library.Diamonds;
import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Option;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "compare",
        description = "Says which values stayed, left and entered from one saved diamond to another, and why.",
        footer = "%nExample: diamond compare spring.diamond summer.diamond")
final class CompareCommand implements Runnable {
    private static final int LISTED_VALUES = 20;

    @CommandLine.Parameters(arity = "2", paramLabel = "FILE.diamond", description = "The settings before, and after.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Option(names = "--json", description = "Print one JSON object instead of a summary.")
    private boolean json;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec command;

    private record Side(Snapshot snapshot, LoadReport report) {}

    @Override
    public void run() {
        CommandLine commandLine = requireNonNull(command).commandLine();
        files.stream().filter(file -> !DiamondFile.isOne(file)).findFirst().ifPresent(file -> {
            throw new InputException(file + " is not a .diamond file. Compare takes two saved settings, which the"
                    + " window writes with File › Save settings.");
        });
        Terminal terminal = new Terminal(commandLine.getErr());
        try {
            Side before = load(files.get(0), terminal);
            Side after = load(files.get(1), terminal);
            Changes changes = Changes.between(before.snapshot(), after.snapshot());
            if (json) {
                new JsonPrinter(Cli.bytesOut(commandLine.getCommandSpec()), after.report())
                        .print(fields -> write(fields, changes));
            } else {
                print(changes, commandLine.getOut());
            }
        } finally {
            terminal.endProgress();
        }
    }

    private static Side load(Path file, Terminal terminal) {
        try (Diamonds cube =
                terminal.timed("Loaded " + file.getFileName(), Diamonds.of(file).progress(terminal)::load)) {
            terminal.tell(cube.report());
            return new Side(Snapshot.of(cube.loaded(), cube.settings(), terminal), cube.report());
        }
    }

    private static void write(JsonGenerator json, Changes changes) throws IOException {
        JsonPrinter.writeObjects(json, "dimensions", changes.dimensions(), dimension -> fields -> {
            fields.writeStringField("name", dimension.name());
            for (Changes.Kind kind : Changes.Kind.values()) {
                Axes axes = changes.home(kind).axes();
                int[] slices = dimension.slices(kind);
                String key = Option.spell(kind);
                writeTexts(fields, key, slices, axes::valueOf);
                if (axes.hasLabels(kind == Changes.Kind.LEFT ? dimension.numberBefore() : dimension.numberAfter())) {
                    writeTexts(fields, key + "Labels", slices, axes::labelOf);
                }
                if (kind != Changes.Kind.STAYED) {
                    writeTexts(fields, key + "Reasons", slices, slice -> changes.why(dimension, kind, slice));
                }
            }
        });
    }

    /** One text at a time, since there may be millions. */
    static void writeTexts(JsonGenerator json, String name, int[] slices, IntFunction<String> text) throws IOException {
        json.writeArrayFieldStart(name);
        for (int slice : slices) {
            json.writeString(text.apply(slice));
        }
        json.writeEndArray();
    }

    private static void print(Changes changes, PrintWriter out) {
        out.println("Before: " + EachOption.size(changes.before().diamond()));
        out.println("After:  " + EachOption.size(changes.after().diamond()));
        out.println(changes.sentence());
        for (Changes.InDimension dimension : changes.dimensions()) {
            out.println(Words.value(dimension.name()) + ": " + Words.number(dimension.stayed().length) + " stayed, "
                    + Words.number(dimension.left().length) + " left, " + Words.number(dimension.entered().length)
                    + " entered");
            for (Changes.Kind kind : List.of(Changes.Kind.LEFT, Changes.Kind.ENTERED)) {
                int[] slices = changes.ranked(dimension, kind);
                for (int at = 0; at < Math.min(LISTED_VALUES, slices.length); at++) {
                    out.println("  " + Words.label(changes.home(kind).axes(), slices[at])
                            + (kind == Changes.Kind.LEFT ? " left. After: " : " entered. Before: ")
                            + changes.why(dimension, kind, slices[at]));
                }
                if (slices.length > LISTED_VALUES) {
                    out.println("  and " + Words.number(slices.length - LISTED_VALUES) + " more " + Option.spell(kind));
                }
            }
        }
    }
}
