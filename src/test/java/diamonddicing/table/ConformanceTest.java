package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import diamonddicing.SharedData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The csv-spectrum and W3C CSVW suites, each file against its own JSON. */
class ConformanceTest {
    @ParameterizedTest
    @CsvSource({"csv-spectrum/csvs, 11", "w3c-csvw, 7"})
    void filesReadAsTheirJsonSays(String folder, int count) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(SharedData.file("csv-conformance/" + folder))) {
            files = all.filter(file -> file.toString().endsWith(".csv")).toList();
        }
        assertThat(files).hasSize(count);
        for (Path file : files) {
            JsonNode json = new ObjectMapper()
                    .readTree(new File(file.toString().replace("csvs", "json").replaceAll("csv$", "json")));
            List<JsonNode> rows = json.isArray()
                    ? json.valueStream().toList()
                    : json.at("/tables/0/row")
                            .valueStream()
                            .map(row -> row.at("/describes/0"))
                            .toList();
            Read read = Read.bytes(Files.readAllBytes(file));
            assertThat(read.columns())
                    .as(file.toString())
                    .isEqualTo(
                            rows.get(0).propertyStream().map(Map.Entry::getKey).toList());
            assertThat(read.rows())
                    .as(file.toString())
                    .isEqualTo(rows.stream()
                            .map(row -> read.columns().stream()
                                    .map(name -> row.path(name).asText())
                                    .collect(Collectors.joining("|")))
                            .toList());
        }
    }
}
