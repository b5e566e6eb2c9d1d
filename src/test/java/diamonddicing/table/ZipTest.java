package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.internal.read.Packed;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ZipTest {
    private static final String SMALL = "who,n\nann,1\n";
    private static final String LARGE = "what,n\ntea,1\njam,2\n";

    @Test
    void theOneTableIsReadAmongWhatIsNone() {
        Read read = Read.bytes(
                Packed.zip("data/", "", "README.txt", LARGE, "data/t.csv", SMALL, "__MACOSX/data/._t.csv", LARGE));
        assertThat(read.rows()).containsExactly("ann|1");
        assertThat(read.fixes()).isEmpty();
    }

    @Test
    void ofSeveralTheLargestIsReadAndTheOthersAreOffered() {
        byte[] zip = Packed.zip("d/small.csv", SMALL, "d/large.csv", LARGE);
        assertThat(Read.bytes(zip).columns()).startsWith("what");
        assertThat(Read.bytes(zip).fixes()).containsExactly("entry d/small.csv");
        for (String entry : List.of("d/small.csv", "small.csv", "1")) {
            assertThat(Read.bytes(zip, "entry " + entry).all()).isEqualTo("who|n / ann|1");
        }
        assertThatThrownBy(() -> Read.bytes(zip, "entry other")).hasMessageContaining("d/small.csv, d/large.csv");
        assertThatThrownBy(() -> Read.text(SMALL, "entry 1")).hasMessageContaining("not an archive");
    }

    @Test
    void anEntryMayBeInAnyFormatAndEncoding() {
        byte[] sheet = Packed.xlsx("<row><c><v>1</v></c><c><v>2</v></c></row>", "", "");
        assertThat(Read.bytes(Packed.zip("t.xlsx", sheet), "entry 1", "sheet Data", "header-rows 0")
                        .rows())
                .containsExactly("1|2");
        assertThat(Read.bytes(Packed.zip("t.json.gz", Packed.gzip("{\"a\": 1}")))
                        .all())
                .isEqualTo("a / 1");
        Read western = Read.bytes(Packed.zip(
                Charset.forName("IBM437"),
                new Object[] {"Städte.csv", "city,n\nZürich,1\n".getBytes(StandardCharsets.ISO_8859_1)}));
        assertThat(western.rows()).containsExactly("Zürich|1");
        assertThat(western.decisions()).contains("Städte.csv");
    }

    @Test
    void whatCannotBeReadSaysWhy() {
        assertThatThrownBy(() -> Read.bytes(Packed.zip("a.pdf", "", "b.png", "")))
                .hasMessageContaining("no table in it");
        assertThatThrownBy(() -> Read.bytes(Packed.zip("in.zip", Packed.zip("t.csv", SMALL))))
                .hasMessageContaining("archive inside an archive");
        // The directory's entry has the flags at 8, the checksum at 16 and the unpacked size at 24.
        Map.of(8, "has a password", 16, "damaged", 24, "damaged").forEach((offset, cause) -> {
            byte[] zip = Packed.zip("t.csv", SMALL);
            int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
            zip[directory + offset] ^= (byte) (offset == 8 ? 1 : 4);
            assertThatThrownBy(() -> Read.bytes(zip)).hasMessageContaining(cause);
        });
    }
}
