package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these cases ¶ ends a line. */
class LayoutTest {
    private static final String BODY = "TV,Paris,3.4¶TV,Rome,1¶Radio,Paris,2¶";
    private static final String ROWS = "TV|Paris|3.4 / TV|Rome|1 / Radio|Paris|2";

    private static Read read(String text, String... options) {
        return Read.text(text.replace("BODY", BODY).replace('¶', '\n'), options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "product,city,sales¶BODY",
                "¶¶product,city,sales¶¶,,¶BODY¶ ¶,,,,¶",
                "Sales report¶product,city,sales¶BODY",
                "Sales report,,¶,,¶product,city,sales¶BODY",
                "Sales, 2024¶product,city,sales¶BODY",
                "Sales by product, city, and month¶¶product,city,sales¶BODY",
                "Report,Sales¶By,Ann¶Rows,3¶Date,2024-05-01¶¶product,city,sales¶BODY",
                "Exported:,2024-05-01,12:00¶product,city,sales¶BODY",
                "# one, two, three¶# four¶product,city,sales¶BODY",
                "\"Report, \"\"final\"\"¶second line\"¶product,city,sales¶BODY",
                "product,city,sales¶-------,----,-----¶BODY",
                " product | city | sales¶---+---+---¶ TV | Paris | 3.4¶ TV | Rome | 1¶ Radio | Paris | 2¶(3 rows)¶",
                "sep=,¶product,city,sales¶BODY",
                "product,city,sales¶,,EUR¶BODY",
                "product,city,sales¶name,name,(USD)¶BODY",
                "product,city,sales¶#item,#loc,#value¶BODY",
                "What,,Amount¶product,city,sales¶BODY",
                "Where,Where,Amount¶product,city,sales¶BODY",
                "product,city,sales,¶BODY",
                "product,city,sales¶TV,Paris,3.4,¶TV,Rome,1,¶Radio,Paris,2,¶",
                "product,city,sales,,¶TV,Paris,3.4,,¶TV,Rome,1,,¶Radio,Paris,2,,¶",
                "product, city, sales¶TV, \"Paris\", 3.4¶TV , Rome , 1¶Radio, Paris, 2",
                "product,city,sales¶TV,Paris,3.4¶TV,Rome,1¶\uFEFFproduct,city,sales¶Radio,Paris,2¶",
                "product,city,sales¶BODY¶Prices exclude tax¶Source: our shops, 2024¶",
                "product,city,sales¶BODY(3 rows)¶\u001A",
                "product city sales¶TV Paris 3.4¶TV Rome 1¶Radio Paris 2¶",
            })
    void untidyFilesGiveTheCleanTable(String text) {
        Read read = read(text);
        assertThat(read.all()).isEqualTo("product|city|sales / " + ROWS);
        assertThat(read.reading().malformed().rows()).isZero();
        assertThat(read.reading().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            BODY                                   → column 1|column 2|column 3 → 3
            u1,i1¶u2,i7¶u3,i8¶                     → column 1|column 2          → 3
            ann,tea¶bob,tea¶ann,jam¶               → column 1|column 2          → 3
            1::20::5¶2::21::3¶                     → column 1|column 2|column 3 → 2
            TV;3,4¶Radio;2,5¶                      → column 1|column 2          → 2
            TV,Paris,2000¶TV,Rome,1¶Radio,Paris,2¶ → column 1|column 2|column 3 → 3
            TV,Paris,NA¶TV,Rome,1¶Radio,Paris,2¶   → column 1|column 2|column 3 → 3
            type,name,n¶a,name,1¶b,c,2¶            → type|name|n                → 2
            who,what¶ann,tea¶bob,jam¶              → who|what                   → 2
            city,city,city 2¶BODY                  → city|city 3|city 2         → 3
            product,,sales¶BODY                    → product|column 2|sales     → 3
            product,city,¶BODY                     → product|city|column 3      → 3
            ,who,what¶0,ann,tea¶1,bob,jam¶         → column 1|who|what          → 2
            who,n¶"1",ann,5¶"2",bob,6¶             → column 1|who|n             → 2
            "first¶name",n¶ann,1¶bob,2¶            → first name|n               → 2
            #,who,n¶1,ann,5¶2,bob,6¶3,cy,7¶        → #|who|n                    → 3
            id,tags¶1,a|b¶2,c|d¶                   → id|tags                    → 2
            name;city¶Doe, J;Paris¶Roe, K;Rome¶    → name|city                  → 2
            Name:,City:¶ann,rome¶bob,oslo¶cy,bern¶ → Name:|City:                → 3
            # who,what¶ann,tea¶bob,jam¶cy,rum¶     → # who|what                 → 3
            % a graph¶% 3 2 2¶1 1¶1 2¶2 1¶         → column 1|column 2          → 3
            Report,Sales¶Rows,3¶¶who,n¶a,1¶b,2¶a,3 → who|n                      → 3
            who,what¶ann,tea¶¶bob,jam¶ann,rum¶cy,tea → who|what                 → 4
            who,what¶¶ann,tea¶bob,jam¶cy,rum       → who|what                   → 3
            name¶New York¶Paris¶San Jose¶          → name                       → 3
            ,,In,,Out,¶a,b,n,x,n,x¶p,q,1,2,3,4¶r,s,5,6,7,8¶ → a|b|In n|In x|Out n|Out x → 2
            """)
    void namesTheColumnsAndLosesNoRow(String text, String columns, int rows) {
        Read read = read(text);
        assertThat(String.join("|", read.columns())).isEqualTo(columns);
        assertThat(read.rows()).hasSize(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            Report,Sales¶By,Ann¶¶who,what¶ann,tea¶bob,jam¶ann,jam  → skip-lines 0
            a,b,n¶x,y,1¶z,y,2¶z,w,3¶¶c,d,m¶q,r,5¶s,t,6             → skip-lines 5
            Who,,What¶first,last,item¶ann,a,tea¶bob,b,tea          → header-rows 2
            user,1,2,3¶ann,5,4,3¶bob,1,2,2                         → header-rows 1
            x,,¶BODY                                               → skip-lines 0
            """)
    void whatCouldBeReadTwoWaysIsNeverSilent(String text, String fix) {
        assertThat(read(text).fixes()).contains(fix);
    }

    @Test
    void aBadFirstRowIsNotTakenForAHeader() {
        Read read = read("product,city,sales¶Lamp,Oslo,oops¶BODY");
        assertThat(read.rows()).hasSize(4);
        assertThat(read.fixes()).contains("header-rows 2");
    }

    @Test
    void unquotedDecimalCommasAreMalformedAndNeverShifted() {
        Read read = read("product,city,sales¶TV,Paris,3,4¶TV,Rome,1,5¶Radio,Paris,2¶");
        assertThat(read.all()).isEqualTo("product|city|sales / Radio|Paris|2");
        assertThat(read.reading().firstFault().message()).isEqualTo("Line 2 has 4 fields, not 3: TV,Paris,3,4");
    }

    @Test
    void aSpareSeparatorIsRefusedWhereItMayHaveShiftedAField() {
        Read read = read("who,city,note¶ann,Rome,¶bob,Oslo,ok¶cy,Oslo,¶dee,Paris, France,¶");
        assertThat(read.reading().malformed().examples())
                .extracting(LoadReport.Example::line)
                .containsExactly(5L);
    }

    @Test
    void aLastRowCutShortIsMalformedUnlessPadded() {
        assertThat(read("product,city,sales¶BODYTV").reading().malformed().rows())
                .isOne();
        assertThat(read("product,city,sales¶BODYTV", "short-rows pad").rows()).endsWith("TV||");
    }

    @Test
    void anEvenSplitAtTwoSeparatorsIsAsked() {
        assertThat(read("a,b;c¶d,e;f¶g,h;i¶").fixes()).contains("separator comma");
    }

    @Test
    void optionsOverrideDetection() {
        assertThat(read("x,y,z¶1~2¶3~4¶", "skip-lines 1", "separator ~", "header-rows 1")
                        .all())
                .isEqualTo("1|2 / 3|4");
        assertThat(read("a,b¶1,2¶", "header-rows 0").rows()).containsExactly("a|b", "1|2");
        assertThatThrownBy(() -> read("a,b¶1,2¶", "skip-lines -1")).hasMessageContaining("whole number");
    }
}
