package diamonddicing.export;

/** What a table export holds. */
public enum Contents {
    RETAINED("Retained rows"),
    /** With the rows that the cube left out, so that retained and dropped rows together are the table. */
    DROPPED("Dropped rows"),
    ALL("All rows, flagged"),
    VALUES("Values and totals");

    private final String title;

    Contents(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
