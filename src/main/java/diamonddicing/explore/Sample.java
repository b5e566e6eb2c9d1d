package diamonddicing.explore;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table that comes with the app, and settings that show it well.
 *
 * @param notice two sentences on what to notice
 */
public record Sample(String title, String notice, String credit, Settings settings) {
    private static final String PAPER = "From the paper by Webb, Lemire and Kaser";

    /** The first is what the window starts with. */
    public static final List<Sample> ALL = List.of(
            new Sample(
                    "Sales by product and city",
                    "At 5 and 10 carats, TV starts well above its bar, yet falls once Chicago is gone."
                            + " Press Play to watch the cascade, or select any value to see why it stayed or fell.",
                    PAPER,
                    settings("sales.csv", "product,city", Aggregator.SUM, "sales", "5,10")),
            new Sample(
                    "Documents and terms",
                    "At 3 carats each document must have three of the terms, and each term three of the documents."
                            + " Term E has only two, and takes document 5 with it.",
                    PAPER,
                    settings("documents.csv", "document,term", Aggregator.COUNT, "", "3")),
            new Sample(
                    "The slow chain",
                    "Each dropped value sinks exactly one more, so the cascade crawls up the diagonal."
                            + " This is the worst case for scanning: the chart shows a pass for every cell or two.",
                    PAPER,
                    settings("chain.csv", "row,column", Aggregator.COUNT, "", "2")),
            new Sample(
                    "Two carats take longer than three",
                    "At 2 carats the tail unravels one cell at a time."
                            + " Move to 3 carats and it falls all at once: a higher bar can mean less work.",
                    PAPER,
                    settings("two-or-three.csv", "row,column", Aggregator.COUNT, "", "2")),
            new Sample(
                    "Negative numbers",
                    "Dropping a negative cell raises a total, so a value that was dropped might deserve to return, and the answer would depend on the order."
                            + " Press Sum to see it refused, and the two ways to go on.",
                    PAPER,
                    settings("negative.csv", "row,column", Aggregator.MAX, "measure", "2")),
            new Sample(
                    "Wildlife strikes on aircraft",
                    "Airports, species and operators thin one another out until the busy core of U.S. aviation is left."
                            + " Then weigh by the sum of cost and find κ: it is a single strike.",
                    "U.S. Federal Aviation Administration, through vega-datasets",
                    settings("wildlife-strikes.csv", "airport,species,operator", Aggregator.COUNT, "cost", "25")),
            new Sample(
                    "Words of the King James Bible",
                    "Each cell is three words that follow one another in Genesis, short words aside."
                            + " Find κ, then run the carat sweep to see the work peak just above it.",
                    "King James Bible, 1611",
                    settings("kjv-words.csv", "word_1,word_2,word_3", Aggregator.COUNT, "", "8")));

    /** The sample that a source is, if it is one. */
    public static Optional<Sample> of(Source source) {
        return ALL.stream()
                .filter(sample -> sample.settings().source().equals(source))
                .findFirst();
    }

    private static Settings settings(
            String file, String dimensions, Aggregator aggregator, String measure, String carats) {
        List<BigDecimal> each =
                Stream.of(carats.split(",")).map(BigDecimal::new).toList();
        CubeSpec spec = new CubeSpec(List.of(dimensions.split(",", -1)), aggregator, measure, RowRules.DEFAULT);
        return Settings.of(new SampleSource(file), spec).withCarats(each).withLinked(each.size() == 1);
    }
}
