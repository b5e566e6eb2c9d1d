package diamonddicing.gui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are the paper's, the published answers for the wildlife strikes, and what follows from the tables by hand. */
class AnswersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 6 products and 4 cities pass. Yet “DVD Player”, “Game Console”, “TV” and “Berlin” fall later
            2 | κ, is 7.4. There “Miami” has exactly that, so at 7.5 it falls
            3 | There are 2. The last, at 3 carats, has 3 documents and 3 terms, and 9 of their 9 possible cells. It is a complete
            4 | “c10” falls first, and each value that falls sinks just one more. That makes 16 steps for 10 rows, and 2(n − 2)
            5 | 2 steps, against 9. At 3 carats all 7 rows of the tail fall short at once, and its 5 columns
            6 | By sum, at 4 carats
            7 | κ is 31: a core of 29 airports, 11 species and 17 operators. By cost it is $7,043,545, with 1 cell.
            8 | κ is 11, and passes peak at 12 carats
            9 | holds 89% of the cells. Now on show is the skewed cube. Its ladder slopes down to a core, which holds 21%
            10 | They agree
            """)
    void eachAnswerIsWorkedOutRightly(int number, String expected) {
        assertThat(Exercises.ALL.get(number - 1).solve(Progress.NONE).text()).contains(expected);
    }

    @Test
    void theOrderOfTheWorkDecidesBetweenTwoRivals() {
        assertThat(Exercises.ALL.get(5).solve(Progress.NONE).rivals())
                .extracting(rival -> rival.lines().toString())
                .containsExactly("[[, c2, c3], [r3, 2, 4], [r4, 2, 3]]", "[[, c3, c6], [r1, 1, 3], [r3, 4, 1]]");
    }
}
