package diamonddicing.table;

import java.util.ArrayList;
import java.util.List;

/** What detection settled about a file or a column, and what it doubts. */
final class Findings {
    private final List<String> decisions = new ArrayList<>();
    private final List<Notice> warnings = new ArrayList<>();
    private List<String> sheets = List.of();
    private ImportOptions inEffect = ImportOptions.DETECT;

    void decide(String sentence) {
        decisions.add(sentence);
    }

    void warn(String message, Notice.Fix... fixes) {
        warnings.add(new Notice(message, fixes));
    }

    /** Notes the value that an option has, whether it was given or detected. */
    void settle(String option, Object value) {
        inEffect = inEffect.with(new Option(option, value.toString()));
    }

    ImportOptions inEffect() {
        return inEffect;
    }

    void addTo(TableBuilder table) {
        decisions.forEach(table::addDecision);
        warnings.forEach(table::addWarning);
    }

    /** Forgets everything, before the file is read again. */
    void clear() {
        decisions.clear();
        warnings.clear();
    }

    void offerSheets(List<String> names) {
        sheets = names;
    }

    List<String> sheets() {
        return sheets;
    }

    List<String> decisions() {
        return decisions;
    }

    List<Notice> warnings() {
        return warnings;
    }

    void addAll(Findings other) {
        decisions.addAll(other.decisions);
        warnings.addAll(other.warnings);
    }
}
