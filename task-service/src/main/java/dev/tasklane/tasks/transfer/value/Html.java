package dev.tasklane.tasks.transfer.value;

import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Turns the HTML that an editor has written into Markdown. */
public final class Html {
    private static final int MAX_DEPTH = 50;
    private static final Pattern TAG = Pattern.compile("\\s*+<(p|h\\d|ul|ol|div|pre|blockquote|table|img)\\b");

    private Html() {}

    /** A text that does not begin with a tag stays as it is. */
    public static String toMarkdown(String text) {
        return TAG.matcher(text).lookingAt()
                ? inside(Jsoup.parseBodyFragment(text).body(), 0)
                        .replaceAll("\n{3,}", "\n\n")
                        .strip()
                : text;
    }

    private static String inside(Element parent, int depth) {
        if (depth > MAX_DEPTH) {
            return parent.text();
        }
        StringBuilder markdown = new StringBuilder();
        for (Node child : parent.childNodes()) {
            if (child instanceof TextNode text) {
                markdown.append(text.text());
            } else if (child instanceof Element element) {
                markdown.append(of(element, inside(element, depth + 1)));
            }
        }
        return markdown.toString();
    }

    private static String of(Element element, String content) {
        String tag = element.normalName();
        return switch (tag) {
            case "strong", "b" -> "**" + content + "**";
            case "em", "i" -> "*" + content + "*";
            case "s", "del" -> "~~" + content + "~~";
            case "code" -> "`" + content + "`";
            case "a" -> "[" + content + "](" + element.attr("href") + ")";
            case "br" -> "\n";
            case "td", "th" -> content.strip() + " ";
            case "pre" -> block("```\n" + element.wholeText() + "\n```");
            case "blockquote" -> block("> " + content.strip().replace("\n", "\n> "));
            case "h1", "h2", "h3", "h4", "h5", "h6" -> block("#".repeat(tag.charAt(1) - '0') + " " + content);
            case "li" -> bulletOf(element) + content.strip().replaceAll("\n+", "\n   ") + "\n";
            default -> element.isBlock() ? block(content) : content;
        };
    }

    private static String bulletOf(Element item) {
        if (item.hasAttr("data-checked")) {
            return item.attr("data-checked").equals("true") ? "- [x] " : "- [ ] ";
        }
        Element list = item.parent();
        return list != null && list.normalName().equals("ol") ? "1. " : "- ";
    }

    private static String block(String content) {
        return "\n\n" + content.strip() + "\n\n";
    }
}
