package diamonddicing.gui.values;

import it.unimi.dsi.fastutil.ints.IntComparator;

/** Which of a dimension's values are listed. */
enum Shortlist {
    ALL("All", "the kept values, and then the dropped", "No values"),
    NEAREST_TO_FALLING(
            "Nearest to falling", "the kept values, first those that higher carats would drop", "No value is kept."),
    JUST_MISSED(
            "Just missed",
            "the dropped values, first those that would come closest inside the diamond",
            "No value is dropped.");

    private final String title;
    private final String meaning;
    private final String whenEmpty;

    Shortlist(String title, String meaning, String whenEmpty) {
        this.meaning = meaning;
        this.title = title;
        this.whenEmpty = whenEmpty;
    }

    String title() {
        return title;
    }

    String help() {
        return title + ": " + meaning;
    }

    String whenEmpty() {
        return whenEmpty;
    }

    boolean lists(ValueFacts facts, int slice) {
        return this == ALL || facts.outcome().retains().test(slice) == (this == NEAREST_TO_FALLING);
    }

    IntComparator order(ValueFacts facts) {
        int first = facts.conditions().get(0);
        return switch (this) {
            case ALL -> facts.rising(new Field(Field.Kind.STATUS, first));
            case JUST_MISSED -> facts.byMargin().reversed();
            // With one slider, its ladder knows which values the next move drops.
            case NEAREST_TO_FALLING ->
                facts.conditions().size() > 1 || facts.midway()
                        ? facts.byMargin()
                        : facts.rising(new Field(Field.Kind.SURVIVES, first)).thenComparing(facts.byMargin());
        };
    }
}
