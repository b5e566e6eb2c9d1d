package diamonddicing.table.internal.read.file;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Function;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks an XML file, within the limits on nesting and length. Names have no prefix. Aalto reads no document type, so
 * no entity can name another file or grow without end. */
public final class XmlWalk implements AutoCloseable {
    private static final int DEEPEST = 100;
    private static final long TOKEN_BYTES = 4L * Limits.FIELD_CHARS;

    private final String name;
    private final InputStream in;
    private final XMLStreamReader xml;
    private final Function<Exception, InputException> damage;
    private int depth;
    private long tokenBytes;

    /** Takes over the stream. {@code damage} words the refusal of bad XML. */
    public XmlWalk(String name, InputStream bytes, Function<Exception, InputException> damage) throws IOException {
        this.name = name;
        this.damage = damage;
        in = new FilterInputStream(bytes) {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                if (tokenBytes > TOKEN_BYTES) {
                    throw tooLong();
                }
                int read = super.read(into, from, length);
                tokenBytes += read;
                return read;
            }
        };
        try {
            xml = new InputFactoryImpl().createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw damage.apply(e);
        }
    }

    public int depth() {
        return depth;
    }

    /** Moves to the next element, at any level, inside the open one of the given depth. False at that one's end. */
    public boolean nextWithin(int outer) {
        while (depth >= outer) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** Moves to the next element of the file. */
    public boolean nextElement() {
        return nextWithin(0);
    }

    /** Moves to the end of the element. */
    public void skip() {
        for (int own = depth; depth >= own; ) {
            next();
        }
    }

    public String element() {
        return xml.getLocalName();
    }

    public String namespace() {
        return Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    }

    public long line() {
        return Math.max(1, xml.getLocation().getLineNumber());
    }

    public boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Empty if the element has none. */
    public String attribute(String attribute) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(attribute)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    /** Whether an attribute of that name, with any prefix, has the value. */
    public boolean has(String attribute, String value) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(attribute)
                    && xml.getAttributeValue(at).equals(value)) {
                return true;
            }
        }
        return false;
    }

    public boolean isTrue(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** All the text inside the element, which is left at its end. */
    public String text() {
        return text(inner -> null);
    }

    /** The same, but an element for which {@code standIn} gives a text is replaced by that. */
    public String text(Function<XmlWalk, @Nullable String> standIn) {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, characters());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String instead = standIn.apply(this);
                if (instead != null) {
                    append(text, instead);
                    skip();
                }
            }
        }
        return text.toString();
    }

    /** Text is parsed only when it is asked for. */
    private String characters() {
        try {
            return xml.getText();
        } catch (UncheckedStreamException e) {
            throw damage.apply(e);
        }
    }

    /** Adds to a field's text, up to the limit. */
    public void append(StringBuilder text, String more) {
        if (text.append(more).length() > Limits.FIELD_CHARS) {
            throw tooLong();
        }
    }

    private int next() {
        try {
            tokenBytes = 0;
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > DEEPEST) {
                throw new InputException(name + " is nested more than " + DEEPEST + " deep, the limit.");
            }
            if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("An entity is not defined", xml.getLocation());
            }
            return event;
        } catch (XMLStreamException e) {
            throw damage.apply(e);
        }
    }

    private InputException tooLong() {
        return new InputException(name + " has a cell or a text of more than " + Limits.number(Limits.FIELD_CHARS)
                + " characters, the limit.");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
