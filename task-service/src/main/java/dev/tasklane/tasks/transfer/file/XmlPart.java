package dev.tasklane.tasks.transfer.file;

import java.io.IOException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML file of a workbook, read element by element. It resolves no entities and reads no document type. */
final class XmlPart {
    @FunctionalInterface
    interface Visitor {
        /** The path is the names of the element and of those around it, such as {@code /sst/si/t}. */
        void visit(String path, XmlPart element) throws IOException;
    }

    private static final int MAX_PATH = 1_000;

    private final XMLStreamReader xml;
    private final RationedReader source;
    private final StringBuilder text = new StringBuilder();

    private XmlPart(XMLStreamReader xml, RationedReader source) {
        this.xml = xml;
        this.source = source;
    }

    static void read(@Nullable Bytes file, Visitor onStart, Visitor onEnd) throws IOException {
        if (file == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (RationedReader source = new TextFile(file, "").open()) {
            source.beginEntry(1);
            new XmlPart(factory.createXMLStreamReader(source), source).walk(onStart, onEnd);
        } catch (XMLStreamException malformed) {
            throw Archive.damaged();
        }
    }

    private void walk(Visitor onStart, Visitor onEnd) throws XMLStreamException, IOException {
        String path = "";
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path += "/" + xml.getLocalName();
                if (path.length() > MAX_PATH) {
                    throw Archive.damaged();
                }
                text.setLength(0);
                onStart.visit(path, this);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                onEnd.visit(path, this);
                path = path.substring(0, path.lastIndexOf('/'));
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
    }

    /** Says that nothing read so far is held in memory any longer. */
    void beginEntry() {
        source.beginEntry(xml.getLocation().getLineNumber());
    }

    /** At an element's start. Empty if it has no such attribute. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** At the end of an element that holds only text. */
    String text() {
        return text.toString();
    }
}
