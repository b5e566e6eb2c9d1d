package diamonddicing.sql;

import static diamonddicing.sql.Answers.rows;
import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.DatabaseSource.DiceIn;
import diamonddicing.explore.Source;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One database for a class of tests, each of which must leave nothing behind in it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class DatabaseFixture {
    static final List<String> AB = List.of("a", "b");
    static final String TEXT = "VARCHAR(40)";

    Path folder;
    TestDatabase db;

    abstract TestDatabase newDatabase();

    /** How many random tables to try. */
    int seeds() {
        return 24;
    }

    /** The chain has two cells for each. */
    int chainRows() {
        return 9;
    }

    @BeforeAll
    void start(@TempDir Path temporary) {
        folder = temporary;
        db = newDatabase();
        // The paper's worst case: at 2 carats, each pass drops one more cell.
        List<List<String>> chain = new ArrayList<>(rows("0|0", "0|1"));
        IntStream.range(1, chainRows()).forEach(i -> chain.addAll(rows(i + "|" + (i - 1), i + "|" + i)));
        db.create("chain", List.of("a", "INTEGER", "b", "INTEGER"), chain);
    }

    @AfterEach
    void leavesNothingBehind() throws InterruptedException {
        // A server lets go of a connection a moment after the client does.
        for (int tries = 0; tries < 200 && db.number(db.leftoverCount()) > 0; tries++) {
            Thread.sleep(50);
        }
        assertThat(db.number(db.leftoverCount())).isZero();
    }

    boolean generic() {
        return db.database().dialect().isGeneric();
    }

    Source source(String table, DiceIn where) {
        return new DatabaseSource(db.database(), table, where);
    }

    /** Makes the table, and returns the same rows as a file. */
    Source both(String table, List<String> namesAndTypes, List<List<String>> rows) {
        db.create(table, namesAndTypes, rows);
        return Answers.csv(
                folder,
                IntStream.range(0, namesAndTypes.size() / 2)
                        .mapToObj(i -> namesAndTypes.get(2 * i))
                        .toList(),
                rows);
    }

    void agrees(String table, Source csv, CubeSpec spec) {
        List<Answers.Answer> expected = Answers.of(csv, spec);
        for (DiceIn where : DiceIn.values()) {
            assertThat(Answers.of(source(table, where), spec))
                    .as("%s in %s", spec, where)
                    .isEqualTo(expected);
        }
    }

    void agreesOnlyStreamed(String table, Source csv, CubeSpec spec) {
        assertThat(Answers.of(source(table, DiceIn.APP), spec)).isEqualTo(Answers.of(csv, spec));
        assertThatThrownBy(() -> Answers.of(source(table, DiceIn.DATABASE), spec))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Stream the cube");
    }
}
