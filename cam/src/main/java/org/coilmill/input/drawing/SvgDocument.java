package org.coilmill.input.drawing;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.coilmill.input.BadInput;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An SVG file's elements, and which of them are hidden. */
final class SvgDocument {
    private static final Pattern HIDING = Pattern.compile("display\\s*:\\s*none");
    private static final Pattern VISIBILITY = Pattern.compile("visibility\\s*:\\s*(\\w+)");

    private final Element root;
    private final Map<String, Element> byId = new HashMap<>();
    private final Set<String> hiddenSelectors = new HashSet<>();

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
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(Sketch.DEEPEST));
            factory.setAttribute("jdk.xml.entityExpansionLimit", "20000");
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", "5000000");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            Element root = builder.parse(new InputSource(pastBlanks(reader))).getDocumentElement();
            if (!tag(root).equals("svg")) {
                throw new BadInput(name, "this XML is not an SVG drawing; save it as plain SVG");
            }
            return new SvgDocument(root);
        } catch (SAXException e) {
            String place = e instanceof SAXParseException parse && parse.getLineNumber() > 0
                    ? name + ":" + parse.getLineNumber()
                    : name;
            throw new BadInput(place, "not readable as SVG: " + e.getMessage() + " Save it again as plain SVG");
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
                if (parts.length == 2 && HIDING.matcher(parts[1]).find()) {
                    Arrays.stream(parts[0].split(",", -1)).map(String::strip).forEach(hiddenSelectors::add);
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

    boolean isDisplayed(Element element) {
        return !element.getAttribute("display").strip().equals("none")
                && !HIDING.matcher(element.getAttribute("style")).find()
                && !hiddenSelectors.contains("#" + element.getAttribute("id"))
                && Arrays.stream(element.getAttribute("class").split("\\s+", -1))
                        .noneMatch(name -> hiddenSelectors.contains("." + name));
    }

    /** Unlike display, visibility is inherited, and a child may take it back. */
    static boolean isVisible(Element element, boolean inherited) {
        Matcher styled = VISIBILITY.matcher(element.getAttribute("style"));
        String value = styled.find()
                ? styled.group(1)
                : element.getAttribute("visibility").strip();
        return value.equals("visible") || (inherited && !value.equals("hidden") && !value.equals("collapse"));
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
