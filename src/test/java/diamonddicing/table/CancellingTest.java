package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CancellingTest {
    @Test
    void readingReportsProgressAndStopsWhenCancelled(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("long.csv"), "a;n\n" + "some value;1\n".repeat(200_000), StandardCharsets.UTF_16);
        List<Double> fractions = new ArrayList<>();
        Progress cancelsHalfWay = new Progress() {
            @Override
            public void report(String stage, double fraction) {
                fractions.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return fractions.stream().anyMatch(fraction -> fraction > 0.5);
            }
        };
        assertThatThrownBy(() -> TableReader.read(file, ImportOptions.DETECT, cancelsHalfWay))
                .isInstanceOf(CancellationException.class);
        assertThat(Collections.max(fractions)).isBetween(0.5, 0.6);
    }
}
