package org.gastariff.internal.tool.verify;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^>]{0,200}\\?>");
    private static final Pattern ENCODING =
            Pattern.compile("<\\?xml\\s[^>]{0,100}encoding\\s*=\\s*[\"']((?!(?i)utf|us-)\\w[\\w-]*)");

    /** An editor or a mail program often changes the encoding and not its declaration, or puts a line before that. */
    private static String textOf(byte[] bytes) {
        String text = Text.decoded(bytes);
        Matcher declared = ENCODING.matcher(text).region(0, Math.min(text.length(), 1024));
        boolean unicode =
                Text.utf16Of(bytes) != null || new String(bytes, StandardCharsets.UTF_8).indexOf('\ufffd') < 0;
        if (!unicode
                && declared.find()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).endsWith("8859-1")) {
            text = new String(bytes, Charset.forName(declared.group(1)));
        }
        return DECLARATION
                .matcher(text.substring(0, text.lastIndexOf('>') + 1))
                .replaceFirst("")
                .replace("\ufeff", "");
    }

    static XmlNode parse(String name, byte[] bytes) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", Integer.toString(DEEPEST));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new XmlNode(builder.parse(new org.xml.sax.InputSource(new java.io.StringReader(textOf(bytes))))
                    .getDocumentElement());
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

    String namespace() {
        return requireNonNullElse(element.getNamespaceURI(), "");
    }

    /** Steps are parted by slashes. A step may give alternatives with bars, or be a star for any name. */
    List<XmlNode> all(String path) {
        List<XmlNode> found = List.of(this);
        for (String step : path.split("/", -1)) {
            List<String> names = List.of(step.split("\\|", -1));
            List<XmlNode> children = new ArrayList<>();
            for (XmlNode parent : found) {
                for (Node child = parent.element.getFirstChild(); child != null; child = child.getNextSibling()) {
                    if (child instanceof Element named && (step.equals("*") || names.contains(named.getLocalName()))) {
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

    String attribute(String name) {
        return element.getAttribute(name).strip();
    }
}
