package diamonddicing.explore;

import diamonddicing.sql.Database;
import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.List;

/**
 * A table or a view in a database.
 *
 * @param table as the user names it; may be empty where there is only one
 */
public record DatabaseSource(Database database, String table, DiceIn diceIn) implements Source {
    /** The choice that brings the cube to this computer. */
    public static final Option STREAM = new Option("dice-in", "app");

    /** Where the cells are while they are diced. */
    public enum DiceIn {
        /** The rolled-up cube is streamed to this computer. */
        APP,
        DATABASE
    }

    @Override
    public String title() {
        return table.isEmpty() ? database.place() : table;
    }

    @Override
    public Dataset open() {
        return new DatabaseDataset(this);
    }

    /** The choices that a message may offer as its fix. */
    static boolean accepts(Option option) {
        return option.name().equals("table") || option.name().equals("dice-in");
    }

    DatabaseSource with(Option option) {
        return option.name().equals("table")
                ? new DatabaseSource(database, option.value(), diceIn)
                : new DatabaseSource(database, table, option.as(DiceIn.class));
    }

    /** The flags that name it on the command line. */
    List<String> arguments() {
        List<String> words = new ArrayList<>(List.of("--jdbc", database.url()));
        if (!database.user().isEmpty()) {
            words.addAll(List.of("--user", database.user()));
        }
        database.driver().ifPresent(jar -> words.addAll(List.of("--driver", jar.toString())));
        if (database.generic()) {
            words.add("--generic-sql");
        }
        if (!table.isEmpty()) {
            words.addAll(List.of("--table", table));
        }
        words.addAll(List.of("--dice-in", Option.spell(diceIn)));
        return words;
    }
}
