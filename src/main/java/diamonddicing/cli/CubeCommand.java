package diamonddicing.cli;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.library.Diamonds;
import diamonddicing.library.Question;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What the commands that work on a cube share: the flags that define it, and loading it. */
abstract class CubeCommand implements Runnable {
    @CommandLine.Mixin
    private SourceOptions source = new SourceOptions();

    @CommandLine.Option(
            names = "--dims",
            paramLabel = "A,B",
            description =
                    "The dimensions: column names, positions from 1, or ranges such as 1-5. Roll dates up with Date:day, :month, :quarter, :year or :weekday, and cut numbers into bands with age:10. Put a name with a comma in double quotes.")
    private List<String> dimensions = new ArrayList<>();

    @CommandLine.Option(
            names = "--aggregate",
            paramLabel = "count|rows|sum|max",
            description = "A value's total: its cells (default), its rows, or the sum or largest of --measure.")
    private @Nullable String aggregate;

    @CommandLine.Option(
            names = "--measure",
            paramLabel = "COLUMN",
            description =
                    "The numbers for sum and max: a column, or a formula such as Quantity*UnitPrice, with + - * and brackets. In a formula, put a name with spaces in double quotes.")
    private @Nullable String measure;

    @CommandLine.Option(
            names = "--engine",
            paramLabel = "imd|emd|basic|sql",
            description = "Force an engine. The default is the fastest.")
    private @Nullable String engine;

    @CommandLine.Option(names = "--json", description = "Print one JSON object instead of a summary.")
    private boolean json;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec command;

    /** A loaded cube, and where the answers about it go. */
    record Run(Diamonds diamonds, Terminal terminal, Printer printer, PrintWriter out) {
        /** Present if the answer is to be JSON. */
        Optional<JsonPrinter> json() {
            return printer instanceof JsonPrinter json ? Optional.of(json) : Optional.empty();
        }

        Settings settings() {
            return diamonds.settings();
        }

        LoadedCube cube() {
            return diamonds.loaded();
        }
    }

    /** Applies the command's own flags that need no cube, so that a slip is caught before a long load. */
    Settings prepare(Settings settings, boolean saved) {
        return settings;
    }

    /** Says which columns the answer reads beside the cube's, with {@link Question#alsoReading}. */
    Question widen(Question question) {
        return question;
    }

    /** Refuses a flag that gives several diamonds together with any of those that write one. */
    final void refuseBeside(String several, String... writers) {
        CommandLine.ParseResult given = requireNonNull(command).commandLine().getParseResult();
        for (String writer : writers) {
            if (given.hasMatchedOption(several) && given.hasMatchedOption(writer)) {
                throw new InputException(several + " gives several diamonds, so it cannot go with " + writer
                        + ". Choose one group with --keep COLUMN=VALUE.");
            }
        }
    }

    abstract void answer(Run run);

    @Override
    public void run() {
        CommandLine commandLine = requireNonNull(command).commandLine();
        Terminal terminal = new Terminal(commandLine.getErr());
        try {
            Settings given = source.settings(
                    "sql".equalsIgnoreCase(engine), ReadingOptions.givenTo(commandLine.getCommandSpec()), terminal);
            long opened = System.nanoTime();
            boolean saved = !given.spec().dimensions().isEmpty() && dimensions.isEmpty();
            Question question = widen(
                    Diamonds.of(prepare(withFlags(given, terminal), saved)).progress(terminal));
            try (Diamonds diamonds = terminal.timed("Loaded", opened, question::load)) {
                terminal.tell(diamonds.report());
                Printer printer = json
                        ? new JsonPrinter(Cli.bytesOut(commandLine.getCommandSpec()), diamonds.report())
                        : new TextPrinter(
                                commandLine.getOut(), diamonds.loaded().axes().isNetwork(), diamonds.report());
                answer(new Run(diamonds, terminal, printer, commandLine.getOut()));
            }
        } finally {
            terminal.endProgress();
        }
    }

    private Settings withFlags(Settings settings, Terminal terminal) {
        Question table = Diamonds.of(settings).progress(terminal);
        CubeSpec spec = settings.spec();
        if (!dimensions.isEmpty()) {
            spec = spec.withDimensions(Arguments.columns(dimensions, table::columns));
        } else if (spec.dimensions().isEmpty()) {
            throw new InputException(
                    "Choose the dimensions with --dims. The columns are: " + ColumnNames.list(table.columns()) + ".");
        }
        Aggregator aggregator =
                aggregate == null ? spec.aggregator() : new Option("--aggregate", aggregate).as(Aggregator.class);
        spec = spec.withWeighing(aggregator, Objects.requireNonNullElse(measure, spec.measure()));
        if (aggregator.needsMeasure() && spec.measure().isEmpty()) {
            throw new InputException(
                    "--aggregate " + Option.spell(aggregator) + " needs --measure, the column of numbers.");
        }
        if (!aggregator.needsMeasure() && measure != null) {
            terminal.tell(
                    "Warning",
                    new Notice(
                            "--measure is ignored when counting "
                                    + (aggregator == Aggregator.ROWS ? "rows." : "cells."),
                            new Notice.Fix("Add it up", "aggregate", "sum")));
        }
        return settings.withSpec(spec)
                .withEngine(engine == null ? settings.engine() : new Option("--engine", engine).as(Engine.class));
    }
}
