package epaper.tool.picture.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Walks an SVG's elements. The lists are copies, so the tree may change under them. */
public final class Dom {
    private Dom() {}

    public static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    /** Returns the element and all inside it, in the file's order. */
    public static List<Element> all(Element root) {
        List<Element> all = new ArrayList<>();
        collect(root, all);
        return all;
    }

    public static List<Element> named(Element root, String name) {
        return all(root).stream().filter(element -> is(element, name)).toList();
    }

    public static boolean is(Element element, String name) {
        return element.getTagName().equals(name);
    }

    /** Returns null for the root. */
    public static Element parent(Element element) {
        return element.getParentNode() instanceof Element parent ? parent : null;
    }

    static boolean isWithin(Element element, String name) {
        Element above = parent(element);
        return above != null && (is(above, name) || isWithin(above, name));
    }

    /** Returns an inherited property, or the empty text. */
    public static String inherited(Element element, String name) {
        for (Element above = element; above != null; above = parent(above)) {
            if (above.hasAttribute(name)) {
                return above.getAttribute(name);
            }
        }
        return "";
    }

    /** Returns the elements that have an id, each under the link to it, such as "#logo". */
    static Map<String, Element> targets(Element root) {
        Map<String, Element> targets = new HashMap<>();
        all(root).stream()
                .filter(element -> element.hasAttribute("id"))
                .forEach(element -> targets.put("#" + element.getAttribute("id"), element));
        return targets;
    }

    /** Returns the link in a value such as "url(#logo)". */
    public static String link(String value) {
        return value.replaceAll("^url\\(['\"]?|['\"]?\\).*$", "");
    }

    /** Makes an element outside the tree. The attributes are names and values in turn. */
    public static Element create(Element relative, String name, Object... attributes) {
        Element element = relative.getOwnerDocument().createElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            element.setAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
        return element;
    }

    /** Moves an element's content into a new group within it. */
    static Element gather(Element parent) {
        Element group = create(parent, "g");
        children(parent).forEach(group::appendChild);
        parent.appendChild(group);
        return group;
    }

    public static void remove(Element element) {
        element.getParentNode().removeChild(element);
    }

    private static void collect(Element element, List<Element> all) {
        all.add(element);
        children(element).forEach(child -> collect(child, all));
    }
}
