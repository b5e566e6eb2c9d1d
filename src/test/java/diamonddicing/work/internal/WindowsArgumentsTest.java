package diamonddicing.work.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The call to Windows itself is run by .ci/windows. */
class WindowsArgumentsTest {
    @ParameterizedTest
    @CsvSource({
        "kappa ??.csv city=Lódz, java -Dx=é -jar d.jar kappa 売上.csv city=Łódź, false, kappa 売上.csv city=Łódź",
        "kappa ??.csv, diamond.exe kappa 売上.csv, true, kappa 売上.csv",
        // The launcher expanded a wildcard.
        "kappa a.csv city=Lódz, diamond.exe kappa *.csv city=Łódź, true, kappa a.csv city=Łódź",
        "kappa a.csv b.csv, diamond.exe kappa *.csv, true, kappa a.csv b.csv",
        // The words came from a file.
        "kappa a.csv, java -Dx=é @wörds, false, kappa a.csv",
        "kappa a.csv --json, java @wörds, false, kappa a.csv --json",
        // A wide space became a plain one.
        "kappa a b.csv, diamond.exe kappa a\u3000b.csv, true, kappa a\u3000b.csv"
    })
    void takesTheTypedWordsWhereTheCodePageMayHaveChangedThem(
            String given, String line, boolean installed, String meant) {
        assertThat(WindowsArguments.mended(words(given), words(line), installed))
                .isEqualTo(words(meant));
    }

    private static List<String> words(String line) {
        return List.of(line.split(" "));
    }
}
