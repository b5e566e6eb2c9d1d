package diamonddicing.export;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only other programs use this released class. */
@SuppressWarnings("deprecation")
class TableExportTest {
    @ParameterizedTest
    @CsvSource({"RETAINED, 9, 'Camera,Paris,4.6'", "DROPPED, 21, 'TV,Chicago,3.4'", "CORES, 11, 'product,Camera,7.4'"})
    void writesTheSalesDiamond(Contents contents, int rows, String line) throws IOException {
        Settings settings = Sample.ALL.get(0).settings();
        StringWriter out = new StringWriter();
        try (Dataset dataset = settings.source().open();
                LoadedCube cube = dataset.load(settings.spec(), Progress.NONE)) {
            TableExport export = new TableExport(settings, dataset, cube.dice(settings, Progress.NONE), contents, true);
            assertThat(export.write(out, Progress.NONE)).isEqualTo(rows);
        }
        assertThat(out.toString().lines()).hasSize(rows + 1).contains(line);
    }
}
