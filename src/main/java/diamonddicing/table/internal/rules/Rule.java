package diamonddicing.table.internal.rules;

import diamonddicing.table.Option;
import diamonddicing.table.internal.options.RowOption;
import java.util.List;
import java.util.Optional;

/** One of a question's rules, with its parts told apart and its columns spelled as the table spells them. */
public sealed interface Rule
        permits Rename, Lookup, LookupReading, Merge, Condition, Split, Listing, Labelling, Requirement, Setting {
    /** A name that is no column stays as it was typed, for whoever applies the rule to refuse. */
    static Rule parse(Option option, Names names) {
        RowOption kind = RowOption.kindOf(option);
        String text = option.value();
        Rule typed = switch (kind) {
            case RENAME -> Rename.parse(names, text);
            case LOOKUP -> Lookup.parse(text);
            case READ_LOOKUP -> LookupReading.parse(text);
            case MERGE -> Merge.parse(names, text);
            case WHERE -> Condition.parse(names, text);
            case SPLIT -> Split.parse(names, text);
            case KEEP, EXCLUDE -> Listing.parse(names, text, kind == RowOption.KEEP);
            case LABEL -> Labelling.parse(names, text);
            case REQUIRE -> Requirement.parse(text);
            default -> new Setting(kind, text);
        };
        return typed.renamed(new Renaming(names, column -> column));
    }

    /**
     * What an option is about, as far as can be told with no table. A later option about the same thing replaces it.
     * Where that depends on the columns, both stay, and {@link #subject} settles it.
     */
    static Object subjectOf(Option option) {
        String text = option.value();
        return RowOption.named(option.name())
                .map(kind -> switch (kind) {
                    case WHERE, KEEP, EXCLUDE -> option;
                    // Requirements are known by their number, so two stay two even while their thresholds meet.
                    case REQUIRE -> new Object();
                    case MERGE -> kind.of(text.substring(0, Math.max(0, text.lastIndexOf(Merge.BECOMES))));
                    case LOOKUP -> kind.of(Lookup.parse(text).column());
                    case READ_LOOKUP -> LookupReading.parse(text).subject();
                    case RENAME, SPLIT, LABEL -> {
                        List<Assignment> readings = Assignment.readings(text);
                        yield kind.of(readings.size() == 1 ? readings.get(0).column() : text);
                    }
                    case DIRECTED -> RowOption.NETWORK.on();
                    default -> kind.on();
                })
                .orElse(option);
    }

    /** Its flag, which {@link #parse} reads back. */
    Option option();

    /** What it does, in the few words that fit in a list. */
    String words();

    /** The same rule, once columns have other names. */
    Rule renamed(Renaming renaming);

    /** Of the rules of one kind that have the same subject, only the last holds. */
    default Object subject() {
        return this;
    }

    /** Why it changes nothing in this question, if that is so: "nothing is summed". */
    default Optional<String> idleIn(RuleBook question) {
        return Optional.empty();
    }
}
