package diamonddicing.table.internal;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.internal.options.ReadingOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What detection settled about a file or a column, and what it doubts. */
public final class Findings {
    private final List<String> decisions = new ArrayList<>();
    private final List<Notice> warnings = new ArrayList<>();
    private final Map<Option, Long> removedByFilter = new HashMap<>();
    private final Map<ReadingOption, List<String>> choices = new EnumMap<>(ReadingOption.class);
    private ImportOptions inEffect = ImportOptions.DETECT;

    public void decide(String sentence) {
        decisions.add(sentence);
    }

    public void warn(String message, Notice.Fix... fixes) {
        warnings.add(new Notice(message, fixes));
    }

    /** Notes the value that an option has, whether it was given or detected. */
    public void settle(ReadingOption option, Object value) {
        inEffect = inEffect.with(option.of(value.toString()));
    }

    public ImportOptions inEffect() {
        return inEffect;
    }

    /** Forgets everything, before the file is read again. */
    public void clear() {
        decisions.clear();
        warnings.clear();
    }

    /** Notes what the file has for an option to name: its sheets, its entries, its arrays or its columns. */
    public void offer(ReadingOption option, List<String> names) {
        choices.put(option, names);
    }

    public List<String> choices(ReadingOption option) {
        return choices.getOrDefault(option, List.of());
    }

    public List<String> decisions() {
        return decisions;
    }

    public List<Notice> warnings() {
        return warnings;
    }

    /** As in a load report. */
    public Map<Option, Long> removedByFilter() {
        return removedByFilter;
    }

    public void addAll(Findings other) {
        removedByFilter.putAll(other.removedByFilter);
        decisions.addAll(other.decisions);
        warnings.addAll(other.warnings);
    }
}
