package diamonddicing.sql;

import static diamonddicing.sql.Answers.rows;
import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Source;
import diamonddicing.table.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PostgreSqlTest extends ServerContract {
    @Override
    TestDatabase newDatabase() {
        return TestServer.postgresql();
    }

    @Test
    void leavesOutNanAndRefusesInfinity() {
        checkSpecialFloats(this);
    }

    static void checkSpecialFloats(DatabaseContract test) {
        Source csv = test.both(
                "special",
                List.of("a", TEXT, "b", TEXT, "m", "DOUBLE PRECISION"),
                rows("p|x|NaN", "p|x|1.5", "q|x|Infinity", "q|y|-Infinity", "q|y|2.5", "q|y|3.5", "p|y|0.5"));
        test.agrees("special", csv, spec(AB, Aggregator.SUM, "m", "bad-rows", "skip"));
        for (DatabaseSource.DiceIn where : DatabaseSource.DiceIn.values()) {
            assertThatThrownBy(() -> Answers.of(test.source("special", where), spec(AB, Aggregator.MAX, "m")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("“m”");
        }
    }

    @Test
    void readsOtherSchemasAndItsOwnTypes() {
        db.run(
                "CREATE SCHEMA \"My schema\"",
                "CREATE TABLE \"My schema\".facts (a uuid, b boolean, m numeric)",
                "INSERT INTO \"My schema\".facts VALUES ('00000000-0000-0000-0000-000000000001', true, 1.25), (NULL, false, 'NaN'), ('00000000-0000-0000-0000-000000000001', true, 3)");
        Source csv = Answers.csv(
                folder,
                List.of("a", "b", "m"),
                rows(
                        "00000000-0000-0000-0000-000000000001|true|1.25",
                        "~|false|NaN",
                        "00000000-0000-0000-0000-000000000001|true|3"));
        agrees("My schema.facts", csv, spec(AB, Aggregator.SUM, "m", "blanks", "keep"));
    }
}
