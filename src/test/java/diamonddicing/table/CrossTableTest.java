package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossTableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            ,Paris,Rome¶TV,1,2¶Radio,,4                               → row|column|value / TV|Paris|1 / TV|Rome|2 / Radio|Rome|4
            item\\city,Paris,Rome¶TV,1,2¶Radio,-,4                    → item|city|value / TV|Paris|1 / TV|Rome|2 / Radio|Rome|4
            item,Paris,Rome,Total¶TV,1,2,3¶Radio,,4,4¶Total,1,6,7     → item|column|value / TV|Paris|1 / TV|Rome|2 / Radio|Rome|4
            Sales¶¶,Paris,Rome,All¶TV,1,2,3¶Radio,NA,4,4¶All,1,6,7    → row|column|value / TV|Paris|1 / TV|Rome|2 / Radio|Rome|4
            ,,Paris,Rome¶,TV,1,2¶,Radio,,4                            → row|column|value / TV|Paris|1 / TV|Rome|2 / Radio|Rome|4
            item,2023,2024¶TV,1,2¶Radio,,4                            → item|year|value / TV|2023|1 / TV|2024|2 / Radio|2024|4
            a,b,Jan,Feb,Mar¶x,y,1,,¶x,z,,2,3                          → a|b|period|value / x|y|Jan|1 / x|z|Feb|2 / x|z|Mar|3
            ,Paris,Rome¶2023,1,2¶2024,,4                              → row|column|value / 2023|Paris|1 / 2023|Rome|2 / 2024|Rome|4
            ,2023,2023,2024,2024¶,Q1,Q2,Q1,Q2¶TV,1,,,¶Radio,,,,4¶X,,2,3, → row|period|value / TV|2023 Q1|1 / Radio|2024 Q2|4 / X|2023 Q2|2 / X|2024 Q1|3
            item,price,stock¶TV,1,2¶Radio,3,4                         → item|price|stock / TV|1|2 / Radio|3|4
            ,user,item¶0,1,2¶1,3,4                                    → column 1|user|item / 0|1|2 / 1|3|4
            """)
    void isUnpivotedOnlyWhenItIsOne(String text, String table) {
        assertThat(Read.text(text.replace('¶', '\n')).all()).isEqualTo(table);
    }

    @Test
    void saysWhatItSkipped() {
        Read read = Read.text(",Paris,Rome,Total\nTV,1,2,3\nRadio,,4,4\nTotal,1,6,7\n");
        assertThat(read.decisions()).contains("Skipped 1 empty cell.", "Skipped 5 totals");
        assertThat(read.lines()).containsExactly(2L, 2L, 3L);
    }

    @Test
    void aDoubtfulOneIsAsked() {
        String text = "item,Paris,Rome,Oslo\nTV,1,2,3\nRadio,4,5,6\n";
        assertThat(Read.text(text).fixes()).containsExactly("cross-table yes", "cross-table no");
        assertThat(Read.text(text, "cross-table yes").rows()).hasSize(6);
        assertThat(Read.text(text, "cross-table no").fixes()).isEmpty();
        assertThatThrownBy(() -> Read.text("a,b\nx,y\n", "cross-table yes")).hasMessageContaining("not a cross-table");
    }
}
