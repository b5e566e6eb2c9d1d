package diamonddicing.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.internal.read.Packed;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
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

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz", "zstd"})
    void aPackedTableReadsAsThePlainOneDoes(String packer) {
        Random random = new Random(1);
        String rows = IntStream.range(0, 3000)
                .mapToObj(row -> "é" + random.nextInt(500) + "," + row + "\n")
                .collect(Collectors.joining());
        byte[] first = Packed.with(packer, (SMALL + rows).getBytes(UTF_8));
        byte[] second = Packed.with(packer, rows.getBytes(UTF_8));
        byte[] joined = ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
        assertThat(Read.bytes(joined)).isEqualTo(Read.text(SMALL + rows + rows));
        assertThat(Read.bytes(Packed.with(packer, Packed.tar("./t.csv", SMALL))).rows())
                .containsExactly("ann|1");
        assertThatThrownBy(() -> Read.bytes(Arrays.copyOf(first, first.length - 20)))
                .hasMessageContaining("cut short or damaged");
        assertThatThrownBy(() -> Read.bytes(Packed.with(packer, second))).hasMessageContaining("packed twice");
    }

    @Test
    void aTarArchiveOffersItsFilesAsAZipDoes() {
        String deep = "d/".repeat(80) + "große.csv";
        byte[] tar = Packed.tar(
                "d/", "", "README", LARGE + LARGE, "d/._small.csv", LARGE, "d/small.csv", SMALL, deep, LARGE);
        assertThat(Read.bytes(tar).columns()).startsWith("what");
        assertThat(Read.bytes(tar).fixes()).containsExactly("entry d/small.csv");
        assertThat(Read.bytes(tar, "entry small.csv").rows()).containsExactly("ann|1");
        assertThatThrownBy(() -> Read.bytes(Arrays.copyOf(Packed.tar("t.csv", LARGE), 520)))
                .hasMessageContaining("cut short");
    }
}
