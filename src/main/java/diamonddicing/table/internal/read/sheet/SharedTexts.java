package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.internal.read.file.XmlWalk;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts that an .xlsx workbook's cells refer to by number. As bytes in one array, they take no more than their XML. */
final class SharedTexts {
    /** How a workbook stores a character that XML cannot, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(00\\p{XDigit}{2})_");

    private final ByteBuffer bytes;
    private final IntArrayList starts = IntArrayList.of(0);

    SharedTexts(int xmlBytes) {
        bytes = ByteBuffer.allocate(xmlBytes);
    }

    void read(XmlWalk xml) {
        while (xml.nextElement()) {
            if (xml.is("si")) {
                starts.add(bytes.put(richText(xml).getBytes(StandardCharsets.UTF_8))
                        .position());
            }
        }
    }

    String get(int index) {
        int start = starts.getInt(index);
        return new String(bytes.array(), start, starts.getInt(index + 1) - start, StandardCharsets.UTF_8);
    }

    /** The runs of text inside an element, without the phonetic readings that Japanese ones carry. */
    static String richText(XmlWalk xml) {
        StringBuilder text = new StringBuilder();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("rPh")) {
                xml.text();
            } else if (xml.is("t")) {
                xml.append(text, xml.text());
            }
        }
        return unescape(text.toString());
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
