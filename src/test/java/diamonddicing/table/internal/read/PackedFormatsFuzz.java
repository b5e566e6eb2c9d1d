package diamonddicing.table.internal.read;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import diamonddicing.table.ImportOptions;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Jazzer's target for archives and workbooks: whatever is changed in one, it gives whole rows or a refusal. */
public final class PackedFormatsFuzz {
    private static final String XLSX_ROWS =
            "<row r='1'><c r='A1' t='s'><v>0</v></c><c t='d'><v>2024-03-10T00:00:00</v></c><c s='1'><f>1</f><v>1.5</v></c></row>";
    private static final String ODS_ROWS = Packed.odsRow(2, "a<text:s text:c='2'/>b", 1.5);
    private static final byte[] ZIP = Packed.zip("a.csv", "a,b\n1,2\n", "b.txt", "1 2\n");
    private static final byte[] TAR = Packed.tar("a.csv", "a,b\n1,2\n", "d/".repeat(60) + "b.txt", "1 2\n");
    private static final List<byte[]> PACKED = Stream.of("bzip2", "xz", "zstd")
            .map(packer -> Packed.with(packer, TAR))
            .toList();
    private static final byte[] XLS = Packed.xls(book -> Packed.xlsRow(book.createSheet(), 0, "a", 1.5));

    private PackedFormatsFuzz() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
        byte[] file = switch (data.consumeInt(0, 5)) {
            case 0 -> Packed.xlsx(changed(XLSX_ROWS, data), "<si><t>a</t></si>", "");
            case 1 -> Packed.ods(changed(Packed.odsTable("S", ODS_ROWS), data));
            case 2 -> changed(ZIP, data);
            case 3 -> changed(TAR, data);
            case 4 -> changed(data.pickValue(PACKED), data);
            default -> changed(XLS, data);
        };
        TextFormatsFuzz.check(file, ImportOptions.DETECT);
    }

    private static String changed(String xml, FuzzedDataProvider data) {
        int from = data.consumeInt(0, xml.length());
        int to = Math.min(xml.length(), from + data.consumeInt(0, 20));
        return xml.substring(0, from) + data.consumeRemainingAsAsciiString() + xml.substring(to);
    }

    private static byte[] changed(byte[] file, FuzzedDataProvider data) {
        byte[] changed = file.clone();
        while (data.remainingBytes() > 2) {
            changed[data.consumeInt(0, file.length - 1)] = data.consumeByte();
        }
        return changed;
    }
}
