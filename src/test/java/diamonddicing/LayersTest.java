package diamonddicing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
    private static final List<String> LAYERS =
            List.of("work", "cube", "dice", "table", "synthetic", "sql", "explore", "export", "gui", "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("diamonddicing");

    @ParameterizedTest
    @CsvSource({
        "work, work",
        "cube, work",
        "dice, work cube",
        "table, work cube",
        "synthetic, work cube",
        "sql, work cube dice table",
        "explore, work cube dice table synthetic sql",
        "export, work cube dice table synthetic sql explore",
        "gui, work cube dice table synthetic sql explore export",
        "cli, work cube dice table synthetic sql explore export"
    })
    void importsFlowOneWay(String layer, String allowed) {
        List<String> mayUse = List.of((layer + " " + allowed).split(" "));
        String[] forbidden = LAYERS.stream()
                .filter(other -> !mayUse.contains(other))
                .map(LayersTest::packageOf)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(packageOf(layer))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packageOf("gui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsInALayer() {
        assertThat(CLASSES)
                .allMatch(type ->
                        type.getPackageName().matches("diamonddicing(\\.(" + String.join("|", LAYERS) + ")(\\..*)?)?"));
    }

    private static String packageOf(String layer) {
        return "diamonddicing." + layer + "..";
    }
}
