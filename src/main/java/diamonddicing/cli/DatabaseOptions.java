package diamonddicing.cli;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.sql.Database;
import diamonddicing.sql.Logins;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.DatabaseOption;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.options.OptionKind;
import diamonddicing.table.internal.options.ReadingOption;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that name a table in a database. */
final class DatabaseOptions {
    private static final List<OptionKind> KINDS = List.of(
            DatabaseOption.JDBC,
            DatabaseOption.SPARK,
            ReadingOption.TABLE,
            DatabaseOption.USER,
            DatabaseOption.DICE_IN,
            DatabaseOption.DRIVER,
            DatabaseOption.GENERIC_SQL);

    private final Map<OptionKind, OptionSpec> flags = new HashMap<>();

    @CommandLine.Spec
    void addTo(CommandSpec mixin) {
        KINDS.forEach(kind -> mixin.addOption(flags.computeIfAbsent(kind, DatabaseOptions::flagOf)));
    }

    static OptionSpec flagOf(OptionKind kind) {
        OptionSpec.Builder flag = OptionSpec.builder("--" + kind.flag())
                .description(kind.spelling().help());
        return (kind.spelling().isSwitch()
                        ? flag.type(boolean.class)
                        : flag.type(String.class).paramLabel(kind.spelling().valueLabel()))
                .build();
    }

    private Optional<String> given(OptionKind kind) {
        return requireNonNull(flags.get(kind)).originalStringValues().stream().findFirst();
    }

    private boolean generic() {
        return Boolean.TRUE.equals(
                requireNonNull(flags.get(DatabaseOption.GENERIC_SQL)).getValue());
    }

    private Optional<Path> driver() {
        try {
            return given(DatabaseOption.DRIVER).map(Path::of).map(Path::toAbsolutePath);
        } catch (InvalidPathException e) {
            throw new InputException("“" + e.getInput() + "” is not a path to a driver.", e);
        }
    }

    /** The database that --jdbc or --spark names. */
    Optional<Database> database() {
        Optional<String> jdbc = given(DatabaseOption.JDBC);
        Optional<String> spark = given(DatabaseOption.SPARK);
        if (jdbc.isPresent() && spark.isPresent()) {
            throw new InputException("Give --jdbc or --spark, not both.");
        }
        if (spark.filter(address -> SqlDialect.of(address.strip()) != SqlDialect.SPARK)
                .isPresent()) {
            throw new InputException("--spark takes the address of a Spark Connect server, such as sc://host:15002.");
        }
        return jdbc.or(() -> spark)
                .map(address ->
                        Database.typed(address, given(DatabaseOption.USER).orElse(""), driver(), generic()));
    }

    Optional<Source> source(boolean sqlEngine) {
        return database()
                .map(database -> new DatabaseSource(
                        database,
                        "",
                        sqlEngine || database.dialect() == SqlDialect.SPARK
                                ? DatabaseSource.DiceIn.DATABASE
                                : DatabaseSource.DiceIn.APP));
    }

    /** Applies the flags to settings, saved or new, and asks for a password if one is needed and someone is there. */
    Settings applyTo(Settings saved, Terminal terminal) {
        Settings settings = saved;
        if (saved.source() instanceof DatabaseSource source) {
            Database database = withFlags(source.database());
            askForPassword(database, terminal);
            settings = saved.withSource(new DatabaseSource(database, source.table(), source.diceIn()));
        } else if (generic()
                || Stream.of(DatabaseOption.USER, DatabaseOption.DRIVER, DatabaseOption.DICE_IN)
                        .anyMatch(kind -> given(kind).isPresent())) {
            throw new InputException("--user, --driver, --dice-in and --generic-sql go with --jdbc or --spark.");
        } else if (given(ReadingOption.TABLE).isPresent()
                && !(saved.source() instanceof FileSource file && Database.isFile(file.file()))) {
            throw new InputException("--table goes with --jdbc, --spark, or a DuckDB or SQLite file.");
        }
        return settings.with(Stream.<OptionKind>of(ReadingOption.TABLE, DatabaseOption.DICE_IN)
                .flatMap(kind -> given(kind).map(kind::of).stream())
                .toList());
    }

    private Database withFlags(Database database) {
        Optional<Path> jar = driver();
        jar.ifPresent(Logins::trustDriver);
        return new Database(
                database.url(),
                given(DatabaseOption.USER).orElse(database.user()),
                jar.or(database::driver),
                generic() || database.generic());
    }

    static void askForPassword(Database database, Terminal terminal) {
        try {
            database.check(terminal);
        } catch (InputException e) {
            if (!Logins.refused(e) || System.getenv(Logins.PASSWORD_VARIABLE) != null) {
                throw e;
            }
            terminal.endProgress();
            char[] typed = Optional.ofNullable(System.console())
                    .map(console -> console.readPassword("Password for %s: ", database.place()))
                    .orElseThrow(() -> new InputException(
                            e.getMessage()
                                    + (database.dialect() == SqlDialect.SPARK
                                            ? " Put it in "
                                            : " Name the user with --user, and put the password in ")
                                    + Logins.PASSWORD_VARIABLE + ".",
                            e));
            Logins.keepPassword(database, new String(typed));
        }
    }
}
