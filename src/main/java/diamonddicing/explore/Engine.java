package diamonddicing.explore;

import diamonddicing.work.internal.Internal;

/** The user's choice of engine. */
public enum Engine {
    /** The tuned EMD. */
    AUTO("EMD, tuned", "Fastest"),
    BASIC("BASIC", "BASIC: one dimension at a time"),
    IMD("IMD", "IMD: in-memory dicing"),
    EMD("EMD on disk", "EMD: external-memory dicing"),
    /** In the embedded DuckDB, or in the database that holds the cells. */
    SQL("SQL", "SQL: in a database");

    private final String title;
    private final String meaning;

    Engine(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    /** Its name for someone who has not read the paper. */
    @Internal
    public String meaning() {
        return meaning;
    }
}
