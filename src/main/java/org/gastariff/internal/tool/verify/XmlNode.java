package org.gastariff.internal.tool.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML document, addressed by paths of local names. The parser is given no DTD and no entity. */
record XmlNode(Element element) {
    private static final int DEEPEST = 100;

    static XmlNode parse(String name, byte[] bytes) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", Integer.toString(DEEPEST));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new XmlNode(builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement());
        } catch (SAXException malformed) {
            String message = String.valueOf(malformed.getMessage());
            throw new InputException(
                    Place.of(name),
                    message.contains("DOCTYPE")
                            ? "the XML has a DOCTYPE, which no invoice needs and which is not read"
                            : "this is not valid XML"
                                    + (malformed instanceof SAXParseException at
                                            ? " at line " + at.getLineNumber()
                                            : "")
                                    + ": " + Text.printable(message),
                    "");
        } catch (ParserConfigurationException unsupported) {
            throw new IllegalStateException(unsupported);
        }
    }

    String name() {
        return element.getLocalName();
    }

    /** Steps are parted by slashes, and a step may give alternatives with bars. */
    List<XmlNode> all(String path) {
        List<XmlNode> found = List.of(this);
        for (String step : path.split("/", -1)) {
            List<String> names = List.of(step.split("\\|", -1));
            List<XmlNode> children = new ArrayList<>();
            for (XmlNode parent : found) {
                for (Node child = parent.element.getFirstChild(); child != null; child = child.getNextSibling()) {
                    if (child instanceof Element named && names.contains(named.getLocalName())) {
                        children.add(new XmlNode(named));
                    }
                }
            }
            found = children;
        }
        return found;
    }

    String text() {
        return Text.printable(Text.cleaned(element.getTextContent().replaceAll("\\s+", " ")));
    }

    /** Those that are not empty, of paths with spaces between. */
    Stream<String> texts(String paths) {
        return Stream.of(paths.split(" ", -1))
                .flatMap(path -> all(path).stream())
                .map(XmlNode::text)
                .filter(text -> !text.isEmpty());
    }

    /** The first of {@link #texts}; else empty. */
    String text(String paths) {
        return texts(paths).findFirst().orElse("");
    }

    String attribute(String path, String attribute) {
        return all(path).stream()
                .map(node -> node.element.getAttribute(attribute))
                .findFirst()
                .orElse("");
    }
}
