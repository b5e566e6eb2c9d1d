package diamonddicing.gui.shaping;

import diamonddicing.work.internal.Internal;
import java.text.Normalizer;
import java.util.Locale;

/** A search that ignores case and accents, which people leave out when they type. */
@Internal
public final class TextSearch {
    private final String wanted;

    public TextSearch(String typed) {
        wanted = fold(typed.strip());
    }

    public boolean isEmpty() {
        return wanted.isEmpty();
    }

    public boolean finds(String text) {
        return fold(text).contains(wanted);
    }

    private static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Normalizer.isNormalized(lower, Normalizer.Form.NFKD)
                ? lower
                : Normalizer.normalize(lower, Normalizer.Form.NFKD).replaceAll("[\\u0300-\\u036F]", "");
    }
}
