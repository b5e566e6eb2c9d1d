package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class QuotesTest {
    @Test
    void anUnclosedQuoteCostsOnlyItsOwnLine() {
        Read read = Read.text(
                "a,b,n\nTV,Rome,1\nTV,\"Paris,2\nRadio,Oslo,3\nRadio,\"Nice\",4\nLamp,\"Bern,5\nLamp,Graz,6\n");
        assertThat(read.rows()).containsExactly("TV|Rome|1", "Radio|Oslo|3", "Radio|Nice|4", "Lamp|Graz|6");
        assertThat(read.lines()).containsExactly(2L, 4L, 5L, 7L);
        assertThat(read.reading().firstFault().message())
                .isEqualTo("Line 3 opens a quote that is never closed: TV,\"Paris,2");
    }

    @Test
    void anUnclosedQuoteInALargeFileDoesNotHoldTheRest() {
        Read read = Read.text("a,n\nx,1\n\"y,2\n" + ("z".repeat(100) + ",3\n").repeat(30_000));
        assertThat(read.rows()).hasSize(30_001);
        assertThat(read.reading().malformed().examples())
                .extracting(LoadReport.Example::line)
                .containsExactly(3L);
    }

    @Test
    void bareQuotesAreText() {
        assertThat(Read.text("a,n\n24\" TV,1\n32\" TV,2\n\"Big\" Joe,3\n").rows())
                .containsExactly("24\" TV|1", "32\" TV|2", "Big Joe|3");
    }

    @Test
    void twoStrayQuotesDrawAWarningWhoseFixWorks() {
        String text = "a,b,n\nw,v,0\nTV,\"Paris,1\nTV,Rome\",2\nx,y,3\n";
        assertThat(Read.text(text).fixes()).containsExactly("quotes none");
        assertThat(Read.text(text, "quotes none").rows()).hasSize(4);
    }

    @Test
    void backslashQuotesAreOffered() {
        String text = "a,n\nx,1\n\"say \\\"hi\\\"\",2\n";
        assertThat(Read.fixes(List.of(Read.text(text).reading().firstFault()))).containsExactly("quotes backslash");
        assertThat(Read.text(text, "quotes backslash").rows()).containsExactly("x|1", "say \"hi\"|2");
    }
}
