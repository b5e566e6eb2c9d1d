package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final String TOTALS =
            "city,kind,n\nParis,a,1\nParis,b,2\nParis,Total,3\nRome,a,4\nGrand Total,a,5\n";

    @Test
    void totalsDrawWarningsWhoseFixesWork() {
        List<String> fixes = Rolled.of(TOTALS, "city").fixes();
        assertThat(fixes).containsExactly("exclude city=Grand Total", "exclude kind=Total");
        Rolled fixed = Rolled.of(TOTALS, "city", fixes.toArray(String[]::new));
        assertThat(fixed.totals()).isEqualTo(Map.of("Paris", "3", "Rome", "4"));
        assertThat(fixed.leftOut(LoadReport.Reason.EXCLUDED)).isEqualTo(2);
        assertThat(fixed.report().warnings()).isEmpty();
    }

    @Test
    void anExclusionThatMissesSaysSo() {
        assertThat(Rolled.of(TOTALS, "city", "exclude city=paris")
                        .report()
                        .warnings()
                        .toString())
                .contains("has no value “paris”");
        assertThat(Rolled.of(TOTALS, "city", "exclude 1=paris", "ignore-case").totals())
                .doesNotContainKey("Paris");
        assertThatThrownBy(() -> Rolled.of(TOTALS, "city", "exclude town=x")).hasMessageContaining("no column “town”");
        assertThatThrownBy(() -> Rolled.of(TOTALS, "city", "exclude Paris")).hasMessageContaining("city=Total");
    }

    @Test
    void anExcludedRowCannotStopTheLoad() {
        String text = "a=b,when,n\nx=y,2020-01-01,oops\nz,2021-01-01,-1\nz,2022-01-01,2\nz,Total,9\n";
        assertThat(Rolled.of(text, "when:month", "exclude a=b=x=y", "exclude when:year=2021", "exclude when=Total")
                        .totals())
                .isEqualTo(Map.of("2022-01", "2"));
    }

    @Test
    void valuesAreTrimmedAndComposedButOtherwiseText() {
        assertThat(Rolled.of(Rolled.column("v", "é", "e\u0301", "\u00A0é ", "007", "7", "NA"), "v")
                        .totals())
                .isEqualTo(Map.of("é", "3", "007", "1", "7", "1", "NA", "1"));
    }

    @ParameterizedTest
    @CsvSource({
        "Paris, PARIS, ignore-case",
        "Straße, STRASSE, ignore-case",
        "Acme Inc, Acme Inc., merge-lookalikes",
        "TV, ＴＶ, merge-lookalikes",
        "a b, a  b, merge-lookalikes"
    })
    void lookalikesStayApartUntilMerged(String first, String second, String fix) {
        String text = Rolled.column("v", first, second);
        assertThat(Rolled.of(text, "v").totals()).hasSize(2);
        assertThat(Rolled.of(text, "v").fixes()).containsExactly(fix);
        assertThat(Rolled.of(text, "v", fix).totals()).isEqualTo(Map.of(first, "2"));
    }
}
