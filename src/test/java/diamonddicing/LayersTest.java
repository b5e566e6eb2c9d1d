package diamonddicing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import diamonddicing.explore.Source;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
    private static final List<String> LAYERS =
            List.of("work", "cube", "dice", "table", "synthetic", "sql", "explore", "export", "library", "gui", "cli");
    private static final List<String> TABLE_PARTS =
            List.of("options", "store", "values", "rules", "read", "shape", "advice", "rollup", "groups");
    private static final int MOST_FILES = 31;
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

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
        "library, work cube dice table synthetic sql explore export",
        "gui, work cube dice table synthetic sql explore export",
        "cli, work cube dice table synthetic sql explore export library"
    })
    void importsFlowOneWay(String layer, String allowed) {
        assertOnlyUses("", LAYERS, layer, allowed);
    }

    private static void assertOnlyUses(String parent, List<String> all, String layer, String allowed) {
        List<String> mayUse = List.of((layer + " " + allowed).split(" "));
        String[] forbidden = all.stream()
                .filter(other -> !mayUse.contains(other))
                .map(other -> packageOf(parent + other))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(packageOf(parent + layer))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(CLASSES);
    }

    /** The released types in {@code table} itself are the way in, and the values that all parts pass around. */
    @ParameterizedTest
    @CsvSource({
        "options, ''",
        "store, options",
        "values, options store",
        "rules, options values",
        "read, options store values",
        "shape, options store values rules read",
        "advice, options store values rules shape",
        "rollup, options store values rules shape advice",
        "groups, options store values rules shape rollup"
    })
    void thePartsOfTableImportOneWay(String part, String allowed) {
        assertOnlyUses("table.internal.", TABLE_PARTS, part, allowed);
    }

    /** A released type cannot move, and is both the way into its internal packages and a value that they pass around. */
    @Test
    void noPackagesImportEachOtherInACircleThatReleasedTypesDoNotForce() {
        Map<String, Set<String>> imports = new TreeMap<>();
        for (JavaClass type : CLASSES) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(target -> !target.getPackage().equals(type.getPackage()))
                    .filter(target -> !(type.getPackageName().startsWith(target.getPackageName() + ".internal")
                            && isReleased(target)))
                    .forEach(target -> imports.computeIfAbsent(type.getPackageName(), name -> new TreeSet<>())
                            .add(target.getPackageName()));
        }
        // Peeling off the packages that import none of the rest, or that none imports, leaves the circles.
        for (boolean peeled = true; peeled; ) {
            imports.values().forEach(targets -> targets.retainAll(imports.keySet()));
            Set<String> imported =
                    imports.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
            peeled = imports.values().removeIf(Set::isEmpty) | imports.keySet().retainAll(imported);
        }
        assertThat(imports).isEmpty();
    }

    private static boolean isReleased(JavaClass type) {
        // Source is sealed, so a new kind of it has to stand in its package.
        return type.isAssignableTo(Source.class)
                || (!type.isAnnotatedWith(Internal.class)
                        && type.getEnclosingClass().map(LayersTest::isReleased).orElse(true));
    }

    @Test
    void theWindowsPanesAreSiblings() {
        assertThat(CLASSES).noneMatch(type -> type.getPackageName().startsWith("diamonddicing.gui.internal"));
    }

    @Test
    void theLadderFrontierAndExplainCommandsUseOnlyWhatTheLibraryOffers() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.cli\\.(Ladder|Frontier|Explain)Command")
                .should()
                .callMethodWhere(new DescribedPredicate<>("it is an internal one of the library") {
                    @Override
                    public boolean test(JavaMethodCall call) {
                        return call.getTargetOwner().getPackageName().endsWith(".library")
                                && call.getTarget().isAnnotatedWith(Internal.class);
                    }
                })
                .check(CLASSES);
    }

    @Test
    void noPackageIsCrowded() {
        Map<String, Long> files = CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(files).allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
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
