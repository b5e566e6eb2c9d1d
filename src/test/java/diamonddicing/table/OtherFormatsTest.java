package diamonddicing.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.internal.read.Packed;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
    /** Each start has ~ and two hex digits for a byte that cannot be typed. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<stata_dta><header><release>118|Stata.*export delimited",
                "r~02~01~00~02~00|Stata",
                "$FL2@(#) IBM SPSS STATISTICS|SPSS.*CSV",
                "~00~00~00~00~00~00~00~00~00~00~00~00~c2~ea~81~60~b3~14|SAS.*PROC EXPORT",
                "HEADER RECORD*******LIBRARY HEADER RECORD|SAS",
                "ARROW1~00~00|Feather.*to_parquet",
                "~89HDF~0d~0a~1a~0a|HDF5.*biom convert",
                "RDX3~0aX~0a|R data.*write.csv",
                "{\"id\": null,~0a\"format\": \"Biological Observation Matrix 1.0.0\"|BIOM.*--to-tsv",
                "~ef~bb~bfFN Clarivate~0d~0aVR 1.0~0d~0aPT J|Web of Science.*Tab delimited",
                "TY  - JOUR~0aAU  - Elm|RIS.*CSV"
            })
    void eachIsNamedWithAWayToATable(String start, String words) {
        byte[] bytes = Pattern.compile("~(..)")
                .matcher(start)
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)))
                .getBytes(ISO_8859_1);
        for (byte[] file : List.of(bytes, Packed.zip("t.dat", bytes))) {
            assertThatThrownBy(() -> Read.bytes(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageFindingMatch(words);
        }
    }

    @Test
    void theTabbedExportOfWebOfScienceIsATable() {
        assertThat(Read.text("PT\tAU\tPY\nJ\tElm\t2001\n").rows()).containsExactly("J|Elm|2001");
    }
}
