package reatom.javafx.fxml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What a file's first tag says. The loader refuses a root or a controller that the file does not expect. */
record RootTag(boolean isGivenRoot, boolean namesController) {
    private static final String PREFIX = "fx";

    static RootTag of(URL location) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = location.openStream()) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            while (!reader.isStartElement()) {
                reader.next();
            }
            return new RootTag(
                    PREFIX.equals(reader.getPrefix()) && reader.getLocalName().equals("root"),
                    IntStream.range(0, reader.getAttributeCount())
                            .anyMatch(i -> PREFIX.equals(reader.getAttributePrefix(i))
                                    && reader.getAttributeLocalName(i).equals("controller")));
        } catch (IOException | XMLStreamException error) {
            throw new UncheckedIOException(
                    "Cannot load " + location + ": " + error.getMessage(), new IOException(error));
        }
    }
}
