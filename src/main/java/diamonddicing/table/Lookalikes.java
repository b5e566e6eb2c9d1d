package diamonddicing.table;

import diamonddicing.cube.Dimension;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Values that differ only in letter case, in width, in inner spaces or by a period at the end. */
final class Lookalikes {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Lookalikes() {}

    /** What values share if the rules make them one. */
    static UnaryOperator<String> key(RowRules rules) {
        boolean anyCase = rules.ignoreCase();
        boolean anyShape = rules.mergeLookalikes();
        return value -> {
            String shaped = anyShape ? plainShape(value) : value;
            return anyCase ? plainCase(shaped) : shaped;
        };
    }

    /** By way of upper case, so that Straße meets STRASSE. */
    private static String plainCase(String value) {
        return (DimensionCoder.isAscii(value) ? value : value.toUpperCase(Locale.ROOT)).toLowerCase(Locale.ROOT);
    }

    private static String plainShape(String value) {
        String narrow = DimensionCoder.isAscii(value) ? value : Normalizer.normalize(value, Normalizer.Form.NFKC);
        String spaced = narrow.contains("  ") || narrow.indexOf('\n') >= 0
                ? SPACES.matcher(narrow).replaceAll(" ")
                : narrow;
        return spaced.length() > 1 && spaced.endsWith(".") ? spaced.substring(0, spaced.length() - 1) : spaced;
    }

    /** Gives the values that the rules make one the spelling that comes first. */
    static void merge(String[] values, RowRules rules) {
        if (rules.ignoreCase() || rules.mergeLookalikes()) {
            UnaryOperator<String> key = key(rules);
            Map<String, String> first = new HashMap<>();
            Arrays.setAll(values, at -> first.computeIfAbsent(key.apply(values[at]), unused -> values[at]));
        }
    }

    /** One pass that keeps only a hash of each value, since a dimension may have very many. */
    static void warn(Dimension dimension, Findings findings) {
        List<String> values = dimension.values();
        Int2IntOpenHashMap firstByHash = new Int2IntOpenHashMap(values.size());
        firstByHash.defaultReturnValue(-1);
        Map<Boolean, String> examples = new TreeMap<>();
        int[] counts = new int[2];
        for (int at = 0; at < values.size(); at++) {
            String key = plainCase(plainShape(values.get(at)));
            int hash = key.hashCode();
            int first;
            while ((first = firstByHash.putIfAbsent(hash, at)) >= 0
                    && !plainCase(plainShape(values.get(first))).equals(key)) {
                hash = HashCommon.murmurHash3(hash) + Arrays.hashCode(key.getBytes(StandardCharsets.UTF_16LE)) + 1;
            }
            if (first >= 0) {
                boolean byCase = plainCase(values.get(first)).equals(plainCase(values.get(at)));
                counts[byCase ? 1 : 0]++;
                examples.putIfAbsent(
                        byCase,
                        "“" + TableBuilder.shorten(values.get(first)) + "” and “" + TableBuilder.shorten(values.get(at))
                                + "”");
            }
        }
        examples.forEach((byCase, example) -> {
            int count = counts[byCase ? 1 : 0];
            findings.warn(
                    "In “" + dimension.name() + "”, " + example + " differ only in "
                            + (byCase ? "letter case" : "width, spacing or a final period") + ", and are counted apart."
                            + (count > 1 ? " There are " + Limits.number(count) + " such pairs." : ""),
                    byCase
                            ? new Notice.Fix("Ignore case", "ignore-case", "")
                            : new Notice.Fix(
                                    "Merge them",
                                    List.of(new Option("merge-lookalikes", ""), new Option("ignore-case", ""))));
        });
    }
}
