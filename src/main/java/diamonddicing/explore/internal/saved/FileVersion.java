package diamonddicing.explore.internal.saved;

import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.TypedSource;
import diamonddicing.explore.internal.inputs.Glance;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.regex.Pattern;

/** A file has the lowest version that holds it, so that colleagues with an older release can open what it can do. */
final class FileVersion {
    static final int LATEST = 3;

    // As those releases spelt them. An option or a choice that is not listed needs the latest version.
    private static final Pattern IN_VERSION_1 = Pattern.compile(
            "(encoding|separator|skip-lines|header-rows|sheet|cross-table|quotes|short-rows|table|exclude|ignore-case"
                    + "|merge-lookalikes|decimal-mark|date-order|blanks|negatives|bad-rows)=.*",
            Pattern.DOTALL);
    private static final Pattern IN_VERSION_2 = Pattern.compile(
            "(comments|last-line|entry|subtotals|zeros|flags|rename|lookup|merge|where|split|keep|network|label)=.*"
                    + "|lists=(no|baskets|id-first)|fill-down=(yes|no)",
            Pattern.DOTALL);

    private FileVersion() {}

    static int neededBy(Settings settings) {
        if (settings.source() instanceof TypedSource) {
            return LATEST;
        }
        int forOptions = settings.options().stream()
                .mapToInt(FileVersion::neededBy)
                .max()
                .orElse(1);
        return forOptions == 1 && computes(settings) ? 2 : forOptions;
    }

    private static int neededBy(Option option) {
        String spelt = option.name() + "=" + option.value();
        if (IN_VERSION_1.matcher(spelt).matches()) {
            return 1;
        }
        return IN_VERSION_2.matcher(spelt).matches() ? 2 : LATEST;
    }

    /** Whether it has bands or a formula. Only a file is asked if {@code unit-price} is a column: saving must be quick. */
    private static boolean computes(Settings settings) {
        List<String> names = Glance.computedNames(settings.spec());
        if (names.isEmpty() || !(settings.source() instanceof FileSource)) {
            return !names.isEmpty();
        }
        try {
            List<String> columns = Glance.columns(settings.source(), Progress.NONE);
            return names.stream()
                    .anyMatch(name -> ColumnNames.lookUp(columns, name).isEmpty());
        } catch (InputException unreadable) {
            return true;
        }
    }
}
