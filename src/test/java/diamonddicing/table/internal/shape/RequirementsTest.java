package diamonddicing.table.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Table;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementsTest {
    private static final List<String> COLUMNS = List.of("Customer", "Item", "InvoiceNo", "Price", "Date");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distinct(InvoiceNo)>=10 per Customer | distinct(InvoiceNo)>=10 per Customer | at least 10 different InvoiceNo
            SUM( a*(1-b) ) ≥ 2e3 PER x per y     | sum(a*(1-b))>=2000 per x per y       | at least 2,000 in a*(1-b)
            max(Price (£))>=-1.50 per a>=b       | max(Price (£))>=-1.5 per a>=b        | a largest Price (£) of at least -1.5
            cells>=1 per 1                       | cells>=1 per 1                       | at least 1 cell
            rows >= 0.5 % per Date:year          | rows>=0.5% per Date:year             | at least 0.5% of all rows
            """)
    void isReadWrittenAndSaid(String typed, String text, String phrase) {
        Requirement requirement = Requirement.parse(typed);
        assertThat(requirement.text()).isEqualTo(text);
        assertThat(requirement.phrase()).isEqualTo(phrase);
        assertThat(Requirement.parse(text)).isEqualTo(requirement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(Price)<=5 per Customer            | at character 11: An upper bound
            mean(Price)>=5 per Customer           | at character 1: A mean can rise
            cells>=10% of remaining per Customer  | A share of what remains
            cells>5 per Customer                  | Write >=
            cells>=5                              | at the end: Say whose
            cells>=101% per Customer              | more than 100%
            cells>=-1 per Customer                | never negative
            cells>=many per Customer              | at character 8: Expected a number
            rows(Item)>=2 per Customer            | write distinct(Item)
            sum>=2 per Customer                   | Name a column
            Customer                              | A requirement is a total
            distinct(Invoice)>=2 per Customer     | The nearest is “InvoiceNo”
            sum(Prise*2)>=2 per Customer          | The nearest is “Price”
            cells>=2 per Custmer                  | The nearest is “Customer”
            cells>=2 per Price                    | “Price” is not one of the dimensions: Customer, Item
            """)
    void aBadOneIsRefusedBeforeTheLoad(String typed, String reason) {
        assertThatThrownBy(() ->
                        Shaping.check(Shaped.spec("Customer,Item", "", "require " + typed), COLUMNS, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(typed, reason);
    }

    @Test
    void theyKeepTheirNumbersWhileThresholdsMove() {
        CubeSpec spec = Shaped.spec("a,b", "", "require rows>=5 per node", "directed", "require rows>=3 per node");
        CubeSpec met = spec.withThreshold(0, Requirement.Threshold.of(BigDecimal.valueOf(3)));
        assertThat(List.of(met.axisCount(), met.caratCount(), met.conditionCount()))
                .containsExactly(1, 2, 4);
        assertThat(met.withThreshold(0, spec.requirements().get(0).threshold())).isEqualTo(spec);
        assertThat(met.effective()).isEqualTo(spec.effective());
    }

    @Test
    void furtherColumnsLeaveTheRowsAsTheyAre() {
        CubeSpec spec = Shaped.spec("a", "", "split g=;", "where n>1", "require distinct(g)>=2 per a");
        ShapedTable.Further further = new ShapedTable.Further(List.of("N:10", "a"), List.of("n*n"));
        try (Table table = Shaped.table("a|g|n / x|p;q;p|12 / y|r|1 / z||3");
                ShapedTable shaped = ShapedTable.of(table.stored(), spec, further, Progress.NONE)) {
            assertThat(shaped.rows().columns()).containsExactly("a", "g", "n:10", "n");
            assertThat(shaped.rows().blocks().get(0).strings(shaped.column(Level.of("g"))))
                    .extracting(ShapedTable::values)
                    .containsExactly(List.of("p", "q"), List.of(""));
            assertThat(shaped.rows().blocks().get(0).strings(shaped.firstTerm(shaped.formula("n*n"))))
                    .containsExactly("12", "3");
        }
    }
}
