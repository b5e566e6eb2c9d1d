package diamonddicing.gui.lesson;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.GeneratedSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.SampleSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.saved.TeachersNote;
import diamonddicing.synthetic.Recipe;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The lesson's questions, in order. */
final class Exercises {
    private static final Settings SALES = sample("sales.csv");
    private static final Settings EVEN = random(Recipe.Distribution.UNIFORM);

    static final List<Exercise> ALL = List.of(
            new Exercise(
                    "Is one look enough?",
                    "We want products that sold at least 5, and cities that bought at least 10. Which pass, by the totals at the matrix’s edge?"
                            + " Will they still pass once the others are gone?",
                    at(SALES, 5, 10),
                    Aid.NONE,
                    true,
                    Answers::oneLook),
            new Exercise(
                    "The highest bar",
                    "The sliders are linked. Raise them with → until nothing is left. The best product sold far more than that:"
                            + " why can it not stay?",
                    at(SALES, 0).withLinked(true),
                    Aid.SLIDER,
                    Answers::highestBar),
            new Exercise(
                    "Documents and terms",
                    "A cell says that a document has a term. Step through the diamonds with ← and →. How many are there?"
                            + " As a graph, what is the last?",
                    at(sample("documents.csv"), 0),
                    Aid.SLIDER,
                    Answers::everyDiamond),
            new Exercise(
                    "The slow chain",
                    "At 2 carats, every row and column needs two cells. Which value falls first? How many steps will the cascade take,"
                            + " and how many in a chain of n rows?",
                    at(sample("chain.csv"), 1),
                    Aid.NONE,
                    (start, progress) -> Answers.chain(at(start, 2), progress)),
            new Exercise(
                    "Two carats, or three?",
                    "The chart shows the cells left as values fall, at 2 carats. Will 3 carats take more steps, or fewer? Why?",
                    at(sample("two-or-three.csv"), 2),
                    Aid.PASSES_CHART,
                    (start, progress) -> Answers.fewerPasses(start, at(start, 3), progress)),
            new Exercise(
                    "Negative numbers",
                    "Press Sum, and the app refuses. What does dicing assume about dropping a value, that negative numbers break?",
                    sample("negative.csv"),
                    Aid.NONE,
                    Answers::negatives),
            new Exercise(
                    "Count, or cost?",
                    "Find κ for these wildlife strikes by cells. Then press Sum, for their cost, and find it again."
                            + " Which answer says more about the table?",
                    at(sample("wildlife-strikes.csv"), 0),
                    Aid.NONE,
                    Answers::countOrCost),
            new Exercise(
                    "Where is the work?",
                    "A cell is three words in a row in Genesis. Find κ. At which carats will dicing take the most passes:"
                            + " far below κ, near it, or far above?",
                    at(sample("kjv-words.csv"), 2),
                    Aid.NONE,
                    Answers::mostWork),
            new Exercise(
                    "Even and skewed cubes",
                    "The ladder behind a slider shows the cells left as carats rise. We start with a cube drawn evenly at random."
                            + " How will its ladder differ from that of a cube in which a few values are far more common than the rest?",
                    EVEN,
                    Aid.SLIDER,
                    (start, progress) -> Answers.skew(start, random(Recipe.Distribution.POWER_LAW), progress)),
            new Exercise(
                    "Four engines",
                    "The paper’s engines drop values in different orders. Must they find the same diamond? Must they make the same passes?",
                    at(SALES, 5, 10),
                    Aid.NONE,
                    Answers::engines));

    private Exercises() {}

    /** A teacher's own question, of the settings that it was saved with. */
    static Exercise of(TeachersNote note, Settings settings) {
        return new Exercise(note.title(), note.text(), settings, Aid.NONE, true, Answers::diamond);
    }

    /** Whether the class must see the ladders to answer, though they tell κ. */
    static boolean isAboutLadders(Exercise exercise) {
        return exercise.start().equals(EVEN);
    }

    private static Settings sample(String file) {
        return Sample.of(new SampleSource(file)).orElseThrow().settings();
    }

    private static Settings at(Settings settings, int... carats) {
        return settings.withCarats(
                IntStream.of(carats).mapToObj(BigDecimal::valueOf).toList());
    }

    private static Settings random(Recipe.Distribution distribution) {
        Recipe recipe = new Recipe(distribution, 2, 300, 20_000, 2, 1);
        CubeSpec spec = new CubeSpec(recipe.columns(), Aggregator.COUNT, "", RowRules.DEFAULT);
        return Settings.of(new GeneratedSource(recipe), spec).withLinked(true);
    }
}
