package diamonddicing.table.internal.advice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.BothWays;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.Links;
import diamonddicing.table.internal.values.FieldKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Offers to read two dimensions as a network: firmly if the file says so, and as a question on other evidence. */
public final class NetworkHint {
    /** How many pairs of values are looked at, at most. */
    public static final int SAMPLE_PAIRS = 200_000;

    private static final int SAMPLE_VALUES = 500;
    private static final int FEWEST_SHARED = 3;
    /** So many words in common are no scale of answers or grades. */
    private static final int MANY_SHARED = 20;
    /** Chance avoids so many expected pairs of equal values less than one time in twenty. */
    private static final int TELLING_LOOPS = 3;

    private static final int TELLING_ORDER = 8;
    /** Users and items are both numbered from 1, and are different things all the same. */
    private static final Pattern ONE_SIDE =
            Pattern.compile("(?i)user|cust|reviewer|basket|order|transaction|session|doc|student|^row$");

    private static final Pattern START = word("from|source|src|start|origin|sender|citing|follower|parent|home|u");
    private static final Pattern END =
            word("to|target|tgt|dst|dest|destination|end|receiver|recipient|cited|followee|followed|child|away|v");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?!(column|col|v|x|q|var|field)\\W*\\d)(.+?)(\\W*[12]|[\\W_]+[ab])");
    private static final Notice.Fix UNDIRECTED =
            new Notice.Fix("Read it as a network", List.of(RowOption.NETWORK.on()));
    private static final Notice.Fix DIRECTED =
            new Notice.Fix("Read it as a directed network", List.of(RowOption.DIRECTED.on()));

    private NetworkHint() {}

    private static Pattern word(String choices) {
        return Pattern.compile("(?i)(^|[\\W_])(" + choices + ")($|[\\W_]|id|node|(?-i:\\p{Lu}))");
    }

    public static void warn(ShapedTable table, Axes axes, Findings findings) {
        // A requirement on one of the columns would not survive the change.
        if (table.dimensions().size() != 2
                || (!axes.isNetwork() && !table.requirements().isEmpty())) {
            return;
        }
        Optional<Links> said = table.source().links();
        if (said.filter(links -> table.dimensions().stream().allMatch(Level::isPlain)
                        && links.areEnds(
                                table.sourceColumn(0).orElse(-1),
                                table.sourceColumn(1).orElse(-1)))
                .isPresent()) {
            tell(said.get(), axes.isNetwork(), findings);
        } else if (!axes.isNetwork()
                && !mayBeMisread(table)
                && !(said.isPresent() && holdsNumbers(axes.dimension(0)))) {
            ask(axes.dimension(0), axes.dimension(1), () -> firstPairs(table), findings);
        }
    }

    /** While the columns themselves are in doubt, what they share means nothing. */
    private static boolean mayBeMisread(ShapedTable table) {
        return table.source().reading().warnings().stream()
                .flatMap(warning -> warning.fixes().stream())
                .flatMap(fix -> fix.options().stream())
                .flatMap(option -> ReadingOption.named(option.name()).stream())
                .anyMatch(ReadingOption::changesColumns);
    }

    private static void tell(Links links, boolean network, Findings findings) {
        String split = " As two dimensions, each node counts as two values, and the diamond is not the network's core.";
        if (links.kind() == Links.Kind.TWO_KINDS && network) {
            findings.warn(links.witness() + " says that the two columns hold different kinds of things."
                    + " As a network, those with the same id count as one node.");
        } else if (links.kind() == Links.Kind.UNDIRECTED && !network) {
            findings.warn(links.witness() + " says that the links are undirected." + split, UNDIRECTED);
        } else if (links.kind() == Links.Kind.DIRECTED && !network) {
            findings.warn(
                    links.witness() + " says that the links are directed." + split,
                    DIRECTED,
                    new Notice.Fix("Read it as a network, ignoring directions", UNDIRECTED.options()));
        }
    }

    private static Collection<List<String>> firstPairs(ShapedTable table) {
        List<List<String>> pairs = new ArrayList<>();
        for (Block block : table.rows().blocks()) {
            if (pairs.size() < SAMPLE_PAIRS) {
                List<String> from = Samples.of(block, 0, SAMPLE_PAIRS - pairs.size());
                List<String> to = Samples.of(block, 1, from.size());
                IntStream.range(0, from.size()).forEach(row -> pairs.add(List.of(from.get(row), to.get(row))));
            }
        }
        return pairs;
    }

    public static boolean mayBeEnds(String one, String other) {
        return ONE_SIDE.matcher(one).find() == ONE_SIDE.matcher(other).find();
    }

    /**
     * Asks, if two dimensions share most of their values and something more speaks for links. Any two columns of small
     * whole numbers share their values, so that alone is no evidence.
     *
     * @param pairs some of the rows or cells, each as its two values; asked for only if the values and names leave it open
     */
    public static void ask(
            Dimension one, Dimension other, Supplier<Collection<List<String>>> pairs, Findings findings) {
        long shared = mayBeEnds(one.name(), other.name()) ? shared(one, other) : 0;
        if (shared >= FEWEST_SHARED
                && 2 * shared > Math.min(one.size(), other.size())
                && 4 * shared > Math.max(one.size(), other.size())
                && (namesEnds(one.name(), other.name())
                        || areLinks(pairs.get(), !holdsNumbers(one), shared >= MANY_SHARED))) {
            findings.warn(
                    "“" + one.name() + "” and “" + other.name() + "” share most of their values. Is each row a link"
                            + " between two of the same kind? If so, this diamond is not the network's core.",
                    UNDIRECTED,
                    DIRECTED);
        }
    }

    /** An estimate, where the dimensions are large. */
    private static long shared(Dimension one, Dimension other) {
        Dimension few = one.size() <= other.size() ? one : other;
        Dimension many = one.size() <= other.size() ? other : one;
        List<String> tried = Samples.of(few.values(), SAMPLE_VALUES);
        return tried.stream().filter(value -> many.codeOf(value) >= 0).count() * few.size() / Math.max(1, tried.size());
    }

    private static boolean holdsNumbers(Dimension dimension) {
        return FieldKind.ofMost(Samples.of(dimension.values(), MANY_SHARED)).isTyped();
    }

    /** Such as source and target, or node1 and node2. */
    private static boolean namesEnds(String one, String other) {
        boolean dated = Stream.of(one, other).anyMatch(name -> name.matches("(?i).*(date|time|year|age|hour).*"));
        return !dated
                && ((START.matcher(one).find() && END.matcher(other).find())
                        || (END.matcher(one).find() && START.matcher(other).find())
                        || stem(one)
                                .filter(stem -> stem(other).equals(Optional.of(stem)))
                                .isPresent());
    }

    private static Optional<String> stem(String name) {
        return Optional.of(NUMBERED.matcher(name))
                .filter(Matcher::matches)
                .map(numbered -> numbered.group(2).toLowerCase(Locale.ROOT));
    }

    /** Nodes avoid linking to themselves, whereas user 7 is as likely to meet item 7 as any other. */
    private static boolean areLinks(Collection<List<String>> rows, boolean words, boolean manyShared) {
        Set<List<String>> pairs = new HashSet<>(rows);
        pairs.removeIf(pair -> pair.contains(""));
        long loops =
                pairs.stream().filter(pair -> pair.get(0).equals(pair.get(1))).count();
        Map<String, Long> ends =
                pairs.stream().collect(Collectors.groupingBy(pair -> pair.get(1), Collectors.counting()));
        double byChance = pairs.stream()
                        .mapToDouble(pair -> ends.getOrDefault(pair.get(0), 0L))
                        .sum()
                / pairs.size();
        if (words && manyShared) {
            return 2 * loops < pairs.size();
        }
        return 5 * loops <= byChance && (words || byChance >= TELLING_LOOPS || (loops == 0 && isTidy(pairs)));
    }

    /** Lists of undirected links give each both ways, or each with its smaller number first. */
    private static boolean isTidy(Set<List<String>> pairs) {
        Comparator<String> bySize = Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
        return pairs.stream().allMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))))
                || (pairs.size() >= TELLING_ORDER
                        && pairs.stream()
                                        .map(pair -> bySize.compare(pair.get(0), pair.get(1)) < 0)
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** Tells of the links of an undirected network that are listed both ways with one weight, among so many links. */
    public static void bothWays(long links, long mirrored, Findings findings) {
        String doubled = " listed both ways with the same weight, and so count double.";
        if (2 * mirrored > links) {
            findings.warn(
                    (mirrored == links ? "All" : "Most") + " links are" + doubled + " Are the two rows the same link?",
                    RowOption.BOTH_WAYS.fix("Count such a link once", Option.spell(BothWays.ONCE)),
                    RowOption.BOTH_WAYS.fix("Add the two up", Option.spell(BothWays.TWICE)));
        } else if (mirrored > 0) {
            findings.decide("Some links are" + doubled);
        }
    }
}
