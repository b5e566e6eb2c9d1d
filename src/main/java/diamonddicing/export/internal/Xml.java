package diamonddicing.export.internal;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML in which users' text stays text. Unlike the JDK's writer, Aalto keeps line ends inside attributes. */
final class Xml {
    private static final Pattern ILLEGAL =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter out;

    interface Body {
        void writeTo(Xml xml) throws XMLStreamException;
    }

    private Xml(XMLStreamWriter out) {
        this.out = out;
    }

    static void write(OutputStream bytes, String root, String namespace, Body body) throws IOException {
        try {
            XMLStreamWriter out = new OutputFactoryImpl().createXMLStreamWriter(bytes, "UTF-8");
            out.writeStartDocument("UTF-8", "1.0");
            Xml xml = new Xml(out).line().open(root);
            out.writeDefaultNamespace(namespace);
            body.writeTo(xml);
            xml.line().close().line();
            out.writeEndDocument();
            out.close();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        }
    }

    /** With U+FFFD for each character that XML cannot hold. */
    static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll("\uFFFD");
    }

    Xml open(String element) throws XMLStreamException {
        out.writeStartElement(element);
        return this;
    }

    Xml with(String attribute, String value) throws XMLStreamException {
        out.writeAttribute(attribute, legal(value));
        return this;
    }

    Xml text(String text) throws XMLStreamException {
        out.writeCharacters(legal(text));
        return this;
    }

    Xml line() throws XMLStreamException {
        out.writeCharacters("\n");
        return this;
    }

    Xml close() throws XMLStreamException {
        out.writeEndElement();
        return this;
    }
}
