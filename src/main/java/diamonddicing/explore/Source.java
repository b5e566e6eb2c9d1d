package diamonddicing.explore;

/** Where a table comes from. A source is a plain value, and holds nothing open. */
public sealed interface Source permits FileSource, SampleSource, GeneratedSource, DatabaseSource, TypedSource {
    /** A short name for titles and reports. */
    String title();

    /** Cheap: reading waits until the dataset is asked for something. */
    Dataset open();
}
