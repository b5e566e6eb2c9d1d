package diamonddicing.gui.shaping;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Totals;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Listing;
import diamonddicing.table.internal.rules.Rewriting;
import diamonddicing.table.internal.shape.Shaping;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every edit must leave settings that load, and a renaming must leave the same cube. */
class EditsTest {
    private Dataset dataset;
    private Settings shaped;

    @BeforeEach
    void shape(@TempDir Path folder) throws IOException {
        Path sales = Files.writeString(folder.resolve("sales.csv"), """
                who,item,count,price,day
                Ann,p1,2,3,2024-01-05
                Anne,p2,3,5,2024-02-05
                Bo,p2,4,7,2024-02-06
                Bo,p3,5,11,2024-03-01
                Cy,p1,6,13,2024-03-02
                Di,p1,7,17,2023-03-02
                """);
        Path items = Files.writeString(
                folder.resolve("items.csv"), "item,title,tags,cost\np1,Pen,a|b,1\np2,Ink,b,2\np3,Pad,c,3\n");
        FileSource source = new FileSource(sales, ImportOptions.DETECT);
        dataset = source.open();
        shaped = Settings.of(
                        source,
                        new CubeSpec(
                                List.of("who", "item.tags"),
                                Aggregator.SUM,
                                "count*(price-(item.cost-1))",
                                RowRules.DEFAULT))
                .with(List.of(
                        RowOption.LOOKUP.of("item", items.toString()),
                        RowOption.SPLIT.of("item.tags", "|"),
                        RowOption.MERGE.of("who", "Anne=>Ann"),
                        RowOption.EXCLUDE.of("who", "Cy"),
                        RowOption.LABEL.of("item", "item.title"),
                        RowOption.WHERE.of("day:year>=2024"),
                        RowOption.WHERE.of("item.title~n")))
                .withCarats(List.of(BigDecimal.ONE, BigDecimal.TEN));
    }

    @AfterEach
    void close() {
        dataset.close();
    }

    private Edits edits(Settings settings) {
        return new Edits(
                settings,
                Shaping.catalog(dataset.catalog(Progress.NONE), settings.spec().rules(), Progress.NONE));
    }

    private List<Long> cellsAndTotal(Settings settings) {
        try (LoadedCube cube = dataset.load(settings.spec(), Progress.NONE)) {
            Totals totals = cube.cube().orElseThrow().totals();
            return List.of(totals.cells(), totals.total());
        }
    }

    @Test
    void renamingAgainAndAgainKeepsTheCubeAndTheCarats() {
        Random random = new Random(1);
        Settings settings = shaped;
        for (int round = 0; round < 25; round++) {
            List<String> names = new ArrayList<>(List.of("who", "item", "count", "price", "day", "a b", "x-y", "Ünï"));
            Collections.shuffle(names, random);
            Edits edits = edits(settings);
            Map<String, String> changes = new LinkedHashMap<>();
            for (int column = 0; column < 5; column++) {
                if (!edits.columns().get(column).equals(names.get(column))) {
                    changes.put(edits.columns().get(column), names.get(column));
                }
            }
            settings = edits.renaming(changes);
            assertThat(edits(settings).columns())
                    .as("%s", settings)
                    .startsWith(names.subList(0, 5).toArray(String[]::new));
            // Ann has 6 under a, and 6 + 12 under b. Bo has 24 under b.
            assertThat(cellsAndTotal(settings)).as("%s", settings).containsExactly(3L, 48L);
            assertThat(settings.carats()).isEqualTo(shaped.carats());
        }
    }

    @Test
    void takingARenamingBackLeavesNoTrace() {
        Settings renamed = edits(shaped).renaming(Map.of("who", "buyer", "item", "sku"));
        Settings back = edits(renamed).renaming(Map.of("buyer", "who", "sku", "item"));
        assertThat(back.spec().dimensions()).isEqualTo(shaped.spec().dimensions());
        assertThat(back.spec().rules().options())
                .hasSameElementsAs(shaped.spec().rules().options());
    }

    @Test
    void detachingALookupTakesAllThatNamesItsColumns() {
        Settings detached = edits(shaped).change(question -> question.withoutLookup("item"));
        assertThat(detached.spec().dimensions()).containsExactly("who", "item");
        assertThat(detached.spec().rules().options())
                .map(Option::value)
                .containsExactlyInAnyOrder("who=Anne=>Ann", "who=Cy", "day:year>=2024");
        assertThat(cellsAndTotal(detached)).containsExactly(4L, 4L);
    }

    @Test
    void aRuleAboutNodesOutlivesTheNetwork() {
        Settings network = shaped.withSpec(new CubeSpec(List.of("who", "item"), Aggregator.COUNT, "", RowRules.DEFAULT))
                .with(List.of(RowOption.NETWORK.on(), RowOption.EXCLUDE.of("node", "Bo")));
        Settings columns = edits(network).change(Rewriting::withoutNetwork);
        assertThat(edits(columns).book().all(Listing.class)).containsExactly(Listing.excluding(Level.of("who"), "Bo"));
        assertThat(cellsAndTotal(columns)).containsExactly(4L, 4L);
    }
}
