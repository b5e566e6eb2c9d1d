package diamonddicing.sql;

import static diamonddicing.sql.Answers.rows;
import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource.DiceIn;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Source;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.rows.RollUpInDatabase;
import diamonddicing.sql.internal.rows.SourceTable;
import diamonddicing.sql.internal.session.Scratch;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.sql.internal.stream.StreamedTable;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.RollUp;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Filters, formulas, networks and the other shaping must mean in every engine what they mean in a CSV file. */
abstract class ShapedAsCsvContract extends DatabaseFixture {
    @Test
    void answersSeededQuestions() {
        askSeededQuestions("questions", 0, seeds() / 2);
    }

    @Test
    @Tag("slow")
    void answersMoreSeededQuestions() {
        askSeededQuestions("more_questions", 100, Integer.getInteger("questions", seeds() * 2));
    }

    @Test
    @Tag("slow")
    void meetsSeededRequirementsAndDirections() {
        Source csv = randomTable("demands", 200);
        for (int seed = 200; seed < 200 + Integer.getInteger("questions", seeds()); seed++) {
            // On a cluster, three searches by Algorithm SQL alone would take minutes.
            Engine engine = seed % 2 == 0 && !(db instanceof TestCluster) ? Engine.SQL : Engine.AUTO;
            CubeSpec spec = new RandomQuestion(seed).demanding(!generic());
            Object expected = outcome(csv, spec, Engine.AUTO);
            for (Object found : List.of(
                    outcome(source("demands", DiceIn.APP), spec, Engine.AUTO),
                    outcome(source("demands", DiceIn.DATABASE), spec, engine))) {
                assertThat(found)
                        .as("seed %d: %s", seed, spec)
                        .usingRecursiveComparison()
                        .isEqualTo(expected);
            }
        }
    }

    /** The cube may have been made of groups, and the check for a changed table makes it again from rows. */
    @Test
    @Tag("slow")
    void neverTakesAnUnchangedTableForAChangedOne() {
        randomTable("unchanged", 300);
        for (int seed = 300; seed < 300 + Integer.getInteger("questions", seeds() / 2); seed++) {
            CubeSpec asked = new RandomQuestion(seed).demanding(true);
            CubeSpec spec = asked.withWeighing(asked.aggregator(), "price")
                    .withRules(asked.rules().with(RowOption.BAD_ROWS.of("skip")).with(RowOption.NEGATIVES.of("net")));
            try (Dataset dataset = source("unchanged", DiceIn.APP).open();
                    LoadedCube cube = dataset.load(spec, Progress.NONE)) {
                assertThat(dataset.tableAsDiced(spec, Progress.NONE).rowCount())
                        .isEqualTo(cube.report().rowsRead());
            }
        }
    }

    private Source randomTable(String table, int seed) {
        List<String> columns = new ArrayList<>(RandomQuestion.COLUMNS);
        if (db.database().dialect() == SqlDialect.MARIADB) {
            columns.replaceAll(word -> word.equals("TIMESTAMP") ? "DATETIME" : word);
        }
        return both(table, columns, new RandomQuestion(seed).rows(150));
    }

    private void askSeededQuestions(String table, int first, int count) {
        Source csv = randomTable(table, first);
        for (int seed = first; seed < first + count; seed++) {
            CubeSpec spec = new RandomQuestion(seed).spec(!generic());
            Object expected = outcome(csv, spec, Engine.AUTO);
            for (DiceIn where : DiceIn.values()) {
                assertThat(outcome(source(table, where), spec, Engine.AUTO))
                        .as("seed %d in %s: %s", seed, where, spec)
                        .usingRecursiveComparison()
                        .isEqualTo(expected);
            }
        }
    }

    /** The answers, or the fixes that a refusal offers. */
    static Object outcome(Source source, CubeSpec spec, Engine engine) {
        try {
            return Answers.of(source, spec, engine);
        } catch (InputException refusal) {
            return refusal.notice().fixes().isEmpty()
                    ? refusal.getMessage()
                    : refusal.notice().fixes();
        }
    }

    @Test
    void streamsWhatItCannotShapeInPlace() throws IOException {
        Source csv = both(
                "ratings",
                List.of("who", "INTEGER", "film", "INTEGER", "name", TEXT, "tags", TEXT, "stars", "INTEGER"),
                rows(
                        "1|10|Up|x;y|4",
                        "1|10|Up!|x|4",
                        "2|10|Up!|y|5",
                        "2|11|Heat|~|3",
                        "3|12|~|x; z|1",
                        "14|11|Heat|z|2"));
        Path films = Files.writeString(folder.resolve("films.csv"), "film,title,genres\n10,Up,a|b\n11,Heat,b\n");
        String lookup = "film=" + films;
        List<String> whoAndFilm = List.of("who", "2");
        for (CubeSpec spec : List.of(
                spec(
                        List.of("who", "film.genres"),
                        Aggregator.SUM,
                        "stars",
                        "lookup",
                        lookup,
                        "split",
                        "film.genres=|",
                        "where",
                        "film.title~p"),
                spec(whoAndFilm, Aggregator.COUNT, "", "label", "film=name", "merge", "who=14=>1"),
                spec(
                        List.of("who:10", "tags"),
                        Aggregator.SUM,
                        "stars*stars",
                        "split",
                        "tags=;",
                        "exclude",
                        "tags=z"))) {
            agreesOnlyStreamed("ratings", csv, spec);
        }
    }

    @Test
    void givesTheAdviceThatAFileGets() {
        Source csv = both(
                "doubts",
                List.of("source", TEXT, "target", TEXT, "id", "INTEGER", "tags", TEXT, "m", "INTEGER"),
                rows("1|2|1|x;y|4", "2|1|2|y;x|4", "2|3|3|z;x;y|1", "3|2|4|x;z|1", "NA|1|5|y|2"));
        Map.of(
                        spec(List.of("source", "target"), Aggregator.COUNT, ""), "Is each row a link",
                        spec(List.of("source", "target"), Aggregator.SUM, "m", "network", ""), "listed both ways",
                        spec(List.of("id", "m"), Aggregator.COUNT, ""), "has a single cell",
                        spec(List.of("target", "tags"), Aggregator.COUNT, ""), "Do they list several?",
                        spec(List.of("target", "m"), Aggregator.COUNT, "", "require", "distinct(source)>=1 per m"),
                                "“NA” among its numbers")
                .forEach((spec, doubt) -> assertThat(Answers.of(source("doubts", DiceIn.DATABASE), spec)
                                .get(0)
                                .warnings())
                        .isEqualTo(Answers.of(csv, spec).get(0).warnings())
                        .anyMatch(warning -> warning.contains(doubt)));
    }

    @Test
    void warnsOfTotalsOutsideTheDimensions() {
        Source csv = both(
                "census",
                List.of("a", TEXT, "b", TEXT, "sex", TEXT, "m", "INTEGER"),
                rows("p|x|F|1", "p|x|M|2", "p|x|Total|3", "q.|y|F|4", "q|y|F|4"));
        CubeSpec all = spec(AB, Aggregator.SUM, "m", "exclude", "sex=Totl");
        assertThat(Answers.of(csv, all).get(0).warnings()).hasSize(3);
        agrees("census", csv, all);
    }

    @Test
    void namesLongRunsOfValuesByTheirEnds() {
        int count = 2500;
        Source csv = both(
                "log",
                List.of("a", "INTEGER", "b", "INTEGER", "unix", "BIGINT", "note", TEXT),
                IntStream.range(0, count)
                        .mapToObj(row -> List.of(
                                String.valueOf(row % 3),
                                String.valueOf(row % 5 + 10),
                                String.valueOf(999_000_000L + row * 1000L),
                                (10_000 + row) + (row % 2 == 0 ? " red" : " blue")))
                        .toList());
        agrees("log", csv, spec(AB, Aggregator.ROWS, "", "where", "unix>=2001-09-01", "where", "unix<2001-09-20"));
        CubeSpec scattered = spec(AB, Aggregator.ROWS, "", "where", "note~RED");
        if (generic()) {
            agreesOnlyStreamed("log", csv, scattered);
        } else {
            agrees("log", csv, scattered);
        }
    }

    @Test
    void findsTheRowsBehindSomeCells() {
        db.create(
                "links",
                List.of("id", "INTEGER", "a", TEXT, "b", TEXT, "m", "INTEGER"),
                rows(
                        "1|p|q|5",
                        "2|q\u00a0|p|-1",
                        "3|p|p|1",
                        "4|q|r|1",
                        "5|r|q|-2",
                        "6|p|r|~",
                        "7|r|p|1",
                        "8|p|s|1",
                        "9|p|q|1"));
        CubeSpec spec = spec(AB, Aggregator.SUM, "m", "network", "", "negatives", "net", "where", "id<9");
        try (Scratch scratch = new Scratch(db.database(), Progress.NONE);
                StatementRun run = new StatementRun(scratch, Progress.NONE, statement -> {})) {
            RollUpInDatabase rolled =
                    RollUpInDatabase.of(run, SourceTable.find(scratch.session(), "links", Progress.NONE), spec);
            Sql retained = rolled.retainedRows(List.of(
                    "SELECT d1 FROM " + rolled.cells() + " UNION SELECT 'q' FROM " + rolled.cells(),
                    "SELECT d2 FROM " + rolled.cells() + " WHERE d2 <> 's'"));
            assertThat(run.firstRows(retained, 10))
                    .containsExactlyInAnyOrderElementsOf(rows("1|p|q|5", "2|q\u00a0|p|-1", "7|r|p|1"));
        }
    }

    @Test
    void refusesABadQuestionBeforeReadingARow() {
        for (DiceIn where : DiceIn.values()) {
            assertThatThrownBy(
                            () -> Answers.of(source("chain", where), spec(AB, Aggregator.SUM, "a*(b", "where", "a>1")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("a*(b");
        }
    }

    @Test
    void asksNothingMoreForAnotherFilterOnTheSameColumns() {
        db.create("kept", List.of("a", TEXT, "b", TEXT, "m", "INTEGER"), rows("p|x|1", "p|y|2", "q|y|3"));
        List<String> stages = new ArrayList<>();
        try (StreamedTable table = new DatabaseTable(db.database(), "kept").open()) {
            table.rollUp(spec(AB, Aggregator.COUNT, "", "where", "m>1"), Progress.NONE)
                    .cube()
                    .close();
            RollUp rolled = table.rollUp(
                    spec(AB, Aggregator.ROWS, "", "where", "m>2"), Answers.progress(stages::add, () -> false));
            rolled.cube().close();
            assertThat(rolled.report().rowsUsed()).isOne();
        }
        assertThat(stages).isNotEmpty().noneMatch(stage -> stage.startsWith("Opening") || stage.contains("kept"));
    }
}
