package org.coilmill.reading.drawing;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.coilmill.spec.Refusal;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An SVG file's elements, and their properties. */
final class SvgDocument {
    private static final List<String> PROPERTIES = List.of("display", "visibility", "fill", "stroke");

    private final Element root;
    private final Map<String, Element> byId = new HashMap<>();
    private final Map<String, Map<String, String>> bySelector = new HashMap<>();

    private SvgDocument(Element root) {
        this.root = root;
        survey(root);
    }

    /** Entities that the file itself defines are expanded within limits; nothing outside it is ever fetched. */
    static SvgDocument read(String name, Reader reader) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // The page and the shape itself are elements too.
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(Sketch.DEEPEST + 2));
            factory.setAttribute("jdk.xml.entityExpansionLimit", "20000");
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", "5000000");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            Element root = builder.parse(new InputSource(pastBlanks(reader))).getDocumentElement();
            if (!tag(root).equals("svg")) {
                throw new Refusal(name, "this XML is not an SVG drawing. Save it as plain SVG");
            }
            return new SvgDocument(root);
        } catch (SAXException e) {
            String place = e instanceof SAXParseException parse && parse.getLineNumber() > 0
                    ? name + ":" + parse.getLineNumber()
                    : name;
            // The parser's words depend on the locale, but its codes do not.
            if (String.valueOf(e.getMessage()).contains("JAXP00010006")) {
                throw new Refusal(
                        place,
                        "its groups nest more than the limit of " + Sketch.DEEPEST
                                + " deep. Ungroup them, and save it again");
            }
            if (String.valueOf(e.getMessage()).contains("JAXP0001")) {
                throw new Refusal(
                        place,
                        "its entities expand beyond the limit of 20,000 times or 5 MB. Save it again as plain SVG");
            }
            throw new Refusal(place, "this cannot be read as SVG: " + e.getMessage() + " Save it again as plain SVG");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Reader pastBlanks(Reader reader) throws IOException {
        do {
            reader.mark(1);
        } while (Character.isWhitespace(reader.read()));
        reader.reset();
        return reader;
    }

    private void survey(Element element) {
        byId.putIfAbsent(element.getAttribute("id"), element);
        if (tag(element).equals("style")) {
            for (String rule : element.getTextContent().split("}", -1)) {
                String[] parts = rule.split("\\{", 2);
                if (parts.length == 2) {
                    Map<String, String> declared = declarations(parts[1]);
                    for (String selector : parts[0].split(",", -1)) {
                        bySelector
                                .computeIfAbsent(selector.strip(), unused -> new HashMap<>())
                                .putAll(declared);
                    }
                }
            }
        }
        children(element).forEach(this::survey);
    }

    Element root() {
        return root;
    }

    /** Only a reference within the file is followed. */
    Optional<Element> referredTo(String reference) {
        return reference.length() > 1 && reference.startsWith("#")
                ? Optional.ofNullable(byId.get(reference.substring(1)))
                : Optional.empty();
    }

    /** The properties of an element that matter here. They come from its attributes, the rules for its classes and id, and its style, in rising rank. */
    Map<String, String> properties(Element element) {
        Map<String, String> properties = new HashMap<>();
        PROPERTIES.stream()
                .filter(element::hasAttribute)
                .forEach(name -> properties.put(name, plain(element.getAttribute(name))));
        for (String name : element.getAttribute("class").split("\\s+", -1)) {
            properties.putAll(bySelector.getOrDefault("." + name, Map.of()));
        }
        properties.putAll(bySelector.getOrDefault("#" + element.getAttribute("id"), Map.of()));
        properties.putAll(declarations(element.getAttribute("style")));
        return properties;
    }

    private static Map<String, String> declarations(String css) {
        Map<String, String> declared = new HashMap<>();
        for (String declaration : css.split(";", -1)) {
            String[] parts = declaration.split(":", 2);
            if (parts.length == 2 && PROPERTIES.contains(plain(parts[0]))) {
                declared.put(plain(parts[0]), plain(parts[1]));
            }
        }
        return declared;
    }

    private static String plain(String value) {
        return value.toLowerCase(Locale.ROOT)
                .replace("!important", "")
                .replace(" ", "")
                .strip();
    }

    /** Whether this is a Matplotlib figure, judged by the names of its groups. */
    boolean isPlot() {
        return byId.containsKey("figure_1") && byId.containsKey("axes_1");
    }

    static String tag(Element element) {
        return element.getTagName().replaceFirst("^svg:", "");
    }

    static List<Element> children(Element element) {
        List<Element> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }
}
