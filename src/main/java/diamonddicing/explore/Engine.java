package diamonddicing.explore;

/** The user's choice of engine. */
public enum Engine {
    /** The tuned EMD. */
    AUTO("EMD, tuned"),
    BASIC("BASIC"),
    IMD("IMD"),
    EMD("EMD on disk"),
    /** In the embedded DuckDB, or in the database that holds the cells. */
    SQL("SQL");

    private final String title;

    Engine(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
