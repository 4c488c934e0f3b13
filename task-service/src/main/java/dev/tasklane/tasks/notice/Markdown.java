package dev.tasklane.tasks.notice;

import static dev.tasklane.tasks.input.IdLinks.PERSON;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import dev.tasklane.common.input.Texts;
import dev.tasklane.tasks.store.Keys;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Reads descriptions and comments for the sake of notifications. */
final class Markdown {
    private static final int MAX_MENTIONS = 50;
    private static final int MAX_NESTING = 50;
    private static final int EXCERPT_LENGTH = 300;

    /** Room for the addresses of links, which an excerpt leaves out. */
    private static final int READ_FOR_EXCERPT = 3_000;

    private static final Parser PARSER = Parser.builder()
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING)
            .build();

    private Markdown() {}

    /** The ids of those whom the text mentions, outside code, and the former text did not. */
    static List<String> newlyMentioned(String formerText, String text) {
        Set<String> ids = text.equals(formerText) ? Set.of() : mentioned(text);
        return ids.isEmpty()
                ? List.of()
                : Sets.difference(ids, mentioned(formerText)).stream()
                        .limit(MAX_MENTIONS)
                        .toList();
    }

    /** Its first words, on one line and without markup. */
    static String excerpt(String text) {
        String words = nodesOf(Texts.first(text, READ_FOR_EXCERPT))
                .map(Markdown::wordsOf)
                .collect(Collectors.joining());
        return Texts.shortened(Texts.oneLine(words), EXCERPT_LENGTH);
    }

    private static Set<String> mentioned(String text) {
        if (!text.contains(PERSON)) {
            return Set.of();
        }
        return nodesOf(text)
                .map(node -> node instanceof Link link ? link.getDestination() : "")
                .filter(destination -> destination.startsWith(PERSON))
                .map(destination -> destination.substring(PERSON.length()))
                .filter(Keys::isId)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String wordsOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof HtmlInline html) {
            return html.getLiteral();
        }
        if (node instanceof HtmlBlock html) {
            return "\n" + html.getLiteral();
        }
        if (node instanceof FencedCodeBlock code) {
            return "\n" + code.getLiteral();
        }
        if (node instanceof IndentedCodeBlock code) {
            return "\n" + code.getLiteral();
        }
        return node instanceof Block || node instanceof SoftLineBreak || node instanceof HardLineBreak ? "\n" : "";
    }

    private static Stream<Node> nodesOf(String text) {
        return Streams.stream(
                Traverser.<Node>forTree(node -> Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                                .toList())
                        .depthFirstPreOrder(PARSER.parse(text)));
    }
}
