package diamonddicing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.explore.Failures;
import diamonddicing.explore.internal.shell.Escapes;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.work.AppVersion;
import diamonddicing.work.internal.Internal;
import diamonddicing.work.internal.WriteFailure;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 for a result, 2 for bad input or usage, and 1 for anything else. */
@Command(
        name = "diamond",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = {
            "Finds the diamond of a table: the part in which every value has at least its dimension's carats.",
            "With no arguments, or a file alone, it opens the window."
        })
public final class Cli {
    private static final List<Class<?>> COMMANDS = List.of(
            DiceCommand.class,
            KappaCommand.class,
            ExplainCommand.class,
            LadderCommand.class,
            FrontierCommand.class,
            ProfileCommand.class,
            CompareCommand.class,
            PiecesCommand.class,
            GenerateCommand.class,
            ScratchCommand.class);
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    @CommandLine.Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            description = "Show the stack trace of a failure.")
    private boolean debug;

    private final StandardOutput stdout;

    private Cli(StandardOutput stdout) {
        this.stdout = stdout;
    }

    /** Where a command writes UTF-8 that is too long to go through text. It is not buffered. */
    static OutputStream bytesOut(CommandLine.Model.CommandSpec command) {
        return ((Cli) command.root().userObject()).stdout;
    }

    /** Whether the arguments ask for a command and not for the window. */
    public static boolean wants(String[] args) {
        return args.length > 1
                || (args.length == 1
                        && (args[0].equals("help")
                                || args[0].startsWith("-")
                                || named(args[0]).isPresent()));
    }

    private static Optional<Class<?>> named(String name) {
        return COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(name))
                .findFirst();
    }

    /** Runs a command on the process's own streams: UTF-8 for pipes and files, and a console's own encoding. */
    @Internal
    public static int runAsProcess(String[] args) {
        WarmUp.beside(args);
        // No flag is a date or a driver, and looking for their converters loads many classes.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // System.out would hide a failure to write.
        return run(
                args,
                ConsoleStream.around(new FileOutputStream(FileDescriptor.out), "stdout"),
                ConsoleStream.around(System.err, "stderr"));
    }

    /** Runs a command, writing UTF-8 whatever the locale, and returns its exit status. */
    public static int run(String[] args, OutputStream stdout, OutputStream stderr) {
        StandardOutput output = new StandardOutput(stdout);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(stderr, UTF_8), true);
        int status = new Cli(output).execute(Escapes.undo(List.of(args)).toArray(String[]::new), err);
        Optional<String> loss = output.loss();
        loss.ifPresent(reason -> err.println("Error: Could not write to standard output: " + reason + "."));
        return loss.isPresent() ? FAILURE : status;
    }

    private int execute(String[] args, PrintWriter err) {
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(stdout, UTF_8)));
        CommandLine commandLine = new CommandLine(this);
        // Reading a command's flags takes a while, so the others are left out once one is named.
        for (Class<?> command : named(args.length > 0 ? args[0] : "")
                .<List<Class<?>>>map(List::of)
                .orElse(COMMANDS)) {
            CommandLine subcommand = new CommandLine(command);
            if (subcommand.getCommand() instanceof CubeCommand) {
                ReadingOptions.addTo(subcommand.getCommandSpec());
            }
            commandLine.addSubcommand(subcommand);
        }
        commandLine
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                // Left to itself, picocli colours a pipe whenever TERM is set, as it is in Git Bash.
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        Terminal.hasConsole() ? CommandLine.Help.Ansi.AUTO : CommandLine.Help.Ansi.OFF))
                .registerConverter(Path.class, Arguments::path)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, arguments) -> refuse(problem, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        try {
            return commandLine.execute(args.length == 1 && args[0].equals("help") ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError | LinkageError e) {
            return report(e, err);
        } finally {
            out.flush();
        }
    }

    private static int refuse(CommandLine.ParameterException problem, PrintWriter err) {
        err.println("Error: " + problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See “" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help”.");
        return BAD_INPUT;
    }

    private int report(Throwable failure, PrintWriter err) {
        if (stdout.hasFailed()) {
            // The command only stopped writing. Whether anything was lost is told once, at the end.
            return 0;
        }
        Notice unforeseen =
                new Notice("Something went wrong: " + failure + (debug ? "" : ". Add --debug for details."));
        new Terminal(err).tell("Error", Failures.explain(failure).orElse(unforeseen));
        if (debug) {
            failure.printStackTrace(err);
        }
        boolean badInput = failure instanceof InputException || failure instanceof InvalidPathException;
        return badInput && !(failure.getCause() instanceof WriteFailure) ? BAD_INPUT : FAILURE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Diamond Dicing " + AppVersion.get()};
        }
    }
}
