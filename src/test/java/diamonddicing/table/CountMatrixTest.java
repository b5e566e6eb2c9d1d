package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cross-tables with more than a label and its numbers. */
class CountMatrixTest {
    private static final String GENES =
            "Geneid,Chr,Length,a.bam,b.bam,c.bam\nG1,chr1,457,0,2,1\nG2,chr1,3699,4,0,0\nG3,chr2,845,0,0,7\n";

    @Test
    void theOfferLeavesOutWhatDescribesARow() {
        assertThat(Read.text(GENES).fixes()).containsExactly("label-columns 1-3", "cross-table no");
        assertThat(Read.text(GENES, "cross-table yes", "zeros skip").fixes())
                .containsExactly("label-columns 1-3", "label-columns 1-2");
        for (String labels : List.of("1-3", "Geneid, chr,3")) {
            Read read = Read.text(GENES, "label-columns " + labels, "zeros skip");
            assertThat(read.all()).startsWith("Geneid|Chr|Length|column|value / G1|chr1|457|b.bam|2");
            assertThat(read.fixes()).isEmpty();
        }
    }

    @Test
    void notesAfterTheCountsStayWithEachNumber() {
        String taxa = "OTU ID,x,y,z,taxonomy,confidence\n17,1,0,2,Alder,0.9\n23,0,3,0,Birch,0.8\n";
        assertThat(Read.text(taxa).fixes()).startsWith("cross-table yes");
        assertThat(Read.text(taxa, "cross-table yes", "zeros skip").all())
                .isEqualTo(
                        "OTU ID|column|value|taxonomy|confidence / 17|x|1|Alder|0.9 / 17|z|2|Alder|0.9 / 23|y|3|Birch|0.8");
    }

    @Test
    void ordinaryTablesWithZerosDrawNoQuestion() {
        assertThat(Read.text("player,team,runs,hits,walks,outs,steals,hand\nann,A,0,1,0,2,0,L\nbob,B,1,0,0,3,1,R\n")
                        .fixes())
                .isEmpty();
        assertThat(Read.text(
                                "fish,length,width,height,mass\npike,9,2,3,4\ncarp,7,3,4,5\neel,8,1,1,2\n",
                                "cross-table yes")
                        .fixes())
                .isEmpty();
    }

    @Test
    void wrongColumnsAreRefusedByName() {
        assertThatThrownBy(() -> Read.text(GENES, "label-columns 1-9")).hasMessageContaining("no column 9");
        assertThatThrownBy(() -> Read.text(GENES, "label-columns gene")).hasMessageContaining("no column “gene”");
        assertThatThrownBy(() -> Read.text(GENES, "label-columns 1-6")).hasMessageContaining("no columns of numbers");
    }

    @Test
    void idsMayHeadTheColumnsEvenWhereTheyLookLikeYears() {
        String ratings = "user,31,1901,1955,2003\n7,1,,2,\n9,,5,,3\n";
        assertThat(Read.text(ratings).fixes()).startsWith("cross-table yes");
        assertThat(Read.text(ratings, "cross-table yes").all())
                .isEqualTo("user|column|value / 7|31|1 / 7|1955|2 / 9|1901|5 / 9|2003|3");
        assertThat(Read.text("ann,1,2,3,4\nbob,4,2,2,1\ncy,3,1,5,2\n").rows()).hasSize(3);
    }

    @Test
    void theLevelsOfAPandasHeaderAreJoined() {
        assertThat(Read.text(",n,n\ncity,Rome,Oslo\nitem,,\nTV,1,2\nRadio,,3\n").all())
                .isEqualTo("item|city|value / TV|Rome|1 / TV|Oslo|2 / Radio|Oslo|3");
        assertThat(Read.text("Stars\n,n,n,\nfilm,5,8,\nuser,,,\n1,1,,\n2,,3,\n").all())
                .isEqualTo("user|film|value / 1|5|1 / 2|8|3");
        assertThat(Read.text("shop,A,A,B\nfilm,5,8,5\nuser,,,\n1,1,,2\n2,,3,\n").all())
                .isEqualTo("user|shop film|value / 1|A 5|1 / 1|B 5|2 / 2|A 8|3");
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 20_000})
    void aTableOfAnyWidthGivesTheSameCells(int width) {
        Random random = new Random(width);
        StringBuilder text = new StringBuilder(
                IntStream.range(0, width).mapToObj(gene -> "\tg" + gene).collect(Collectors.joining()));
        List<String> cells = new ArrayList<>();
        for (int pond = 0; pond < 4; pond++) {
            text.append("\npond").append(pond);
            for (int gene = 0; gene < width; gene++) {
                int count = Math.max(0, random.nextInt(30) - 25);
                text.append('\t').append(count);
                if (count > 0) {
                    cells.add("pond" + pond + "|g" + gene + "|" + count);
                }
            }
        }
        assertThat(Read.text(text.toString(), "zeros skip", "cross-table yes").rows())
                .isEqualTo(cells);
    }

    @Test
    void aVeryWideTableRefusesWhatItCannotDo() {
        String wide = IntStream.range(0, 20_000).mapToObj(gene -> "\tg" + gene).collect(Collectors.joining()) + "\npond"
                + "\t1".repeat(20_000);
        assertThatThrownBy(() -> Read.text(wide, "cross-table yes", "subtotals skip"))
                .hasMessageContaining("without --subtotals");
    }

    @Test
    void aKeyBoundsWhatIsFilledDown() {
        String orders = "order,city,total,item\n1,Rome,9,tea\n1,,,jam\n2,,4,tea\n2,,,jam\n";
        assertThat(Read.text(orders, "fill-down per order").rows())
                .containsExactly("1|Rome|9|tea", "1|Rome||jam", "2||4|tea", "2|||jam");
        assertThat(Read.text(orders, "fill-down total per 1").rows())
                .containsExactly("1|Rome|9|tea", "1||9|jam", "2||4|tea", "2||4|jam");
        assertThat(Read.text("id,cost per kg\na,2\na,\n", "fill-down cost per kg per id")
                        .rows())
                .containsExactly("a|2", "a|2");
        assertThatThrownBy(() -> Read.text(orders, "fill-down maybe")).hasMessageContaining("not a choice");
    }
}
