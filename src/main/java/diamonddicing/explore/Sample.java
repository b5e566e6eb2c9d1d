package diamonddicing.explore;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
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
                    "Six products in five cities, where each product must reach 5 and each city 10."
                            + " Press Play to watch the cascade, or select any value to see why it stayed or fell.",
                    PAPER,
                    settings("sales.csv", "product,city", Aggregator.SUM, "sales", "5,10")),
            new Sample(
                    "Documents and terms",
                    "At 3 carats each document must have three of the terms, and each term three of the documents."
                            + " Step through the diamonds with the arrow keys on a slider.",
                    PAPER,
                    settings("documents.csv", "document,term", Aggregator.COUNT, "", "3")),
            new Sample(
                    "The slow chain",
                    "A table built to be the worst case for scanning."
                            + " Press Play, and watch how the cascade travels.",
                    PAPER,
                    settings("chain.csv", "row,column", Aggregator.COUNT, "", "2")),
            new Sample(
                    "Two carats take longer than three",
                    "A dense block with a thin tail." + " Compare the passes at 2 carats with those at 3.",
                    PAPER,
                    settings("two-or-three.csv", "row,column", Aggregator.COUNT, "", "2")),
            new Sample(
                    "Negative numbers",
                    "Some of these cells are below zero, which Max does not mind."
                            + " Press Sum to see what happens, and the two ways to go on.",
                    PAPER,
                    settings("negative.csv", "row,column", Aggregator.MAX, "measure", "2")),
            new Sample(
                    "Wildlife strikes on aircraft",
                    "Airports, species and operators thin one another out."
                            + " Find κ by cells, then by the sum of cost, and compare the two diamonds.",
                    "U.S. Federal Aviation Administration, through vega-datasets",
                    settings("wildlife-strikes.csv", "airport,species,operator", Aggregator.COUNT, "cost", "25")),
            new Sample(
                    "Words of the King James Bible",
                    "Each cell is three words that follow one another in Genesis, short words aside."
                            + " Find κ, then run the carat sweep to see where the passes peak.",
                    "King James Bible, 1611",
                    settings("kjv-words.csv", "word_1,word_2,word_3", Aggregator.COUNT, "", "8")),
            new Sample(
                    "A network: Les Misérables",
                    "Two characters are linked if they meet in a chapter, and one slider gives the k-core."
                            + " Find κ: is Valjean, who has the most links, in it?",
                    "D. E. Knuth, The Stanford GraphBase, through NetworkX",
                    settings("les-miserables.csv", "character,meets", Aggregator.COUNT, "chapters", "5")
                            .with(RowOption.NETWORK.on())),
            new Sample(
                    "Levels: U.S. flights in 2008",
                    "Flights leave from airports, in cities, in states: the arrows on a card change its level."
                            + " Under “Filter and shape”, drill into the diamond for the cities inside it.",
                    "U.S. Bureau of Transportation Statistics and FAA, through vega-datasets",
                    settings("us-flights.csv", "state,destination", Aggregator.SUM, "flights", "60000")),
            new Sample(
                    "Two conditions: good customers",
                    "A customer needs 300 in spending and three invoices, and a product three customers."
                            + " Why do the Hotel and the Kiosk fall, and who follows them?",
                    "Generated at random",
                    settings("orders.csv", "customer,product", Aggregator.SUM, "spending", "300,0")
                            .with(RowOption.REQUIRE.of("distinct(invoice)>=3 per customer"))
                            .with(RowOption.REQUIRE.of("distinct(customer)>=3 per product"))
                            .withPinned(1, true)));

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
