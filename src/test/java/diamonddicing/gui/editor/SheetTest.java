package diamonddicing.gui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {
    private static String cells(String pasted) {
        return Pasted.table(pasted.replace(' ', '\t').replace("/", "\r\n"))
                .toSource("")
                .rows()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' A B/x 1 2/y  3/'               | [[x, A, 1], [x, B, 2], [y, B, 3]]
            shop A B/x £1,500 2,5            | [[x, A, 1500], [x, B, 2.5]]
            shop item sales/x A 1/y A 2/x A 4 | [[x, A, 5], [y, A, 2]]
            user film/1 7/1 8/2 7            | [[1, 7, 1], [1, 8, 1], [2, 7, 1]]
            """)
    void aGridAndAListAreBothUnderstood(String pasted, String rows) {
        assertThat(cells(pasted)).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' A B/x 1 many'         | “many”, at x and B, is not a number
            ' A A/x 1 2'            | Two columns are called “A”
            ' A B/x 1 2/ 3 4'       | Row 2 has numbers, but no name
            shop item sales/x A n.a | “n.a”, at x and A
            words                   | Copy a table
            """)
    void whatWouldBeMisreadIsRefused(String pasted, String cause) {
        assertThatThrownBy(() -> cells(pasted))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aBlockGrowsTheSheetUpToItsLimit() {
        Sheet grown = Sheet.blank().with(4, 4, List.of(List.of("1", "2"), List.of("3")));
        assertThat(List.of(grown.text(4, 5), grown.text(5, 4), grown.text(0, 1)))
                .containsExactly("2", "3", "A");
        assertThatThrownBy(() -> grown.with(31, 1, List.of(List.of("1")))).hasMessageContaining("at most 30 rows");
    }
}
