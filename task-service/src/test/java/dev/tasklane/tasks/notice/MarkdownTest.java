package dev.tasklane.tasks.notice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @Test
    void onlyALinkOutsideCodeIsAMention() {
        String text =
                "[@Ann](user:a) `[@Ben](user:b)` user:c \\[@Dan](user:d) [@Eve](<user:e> \"x\") [@Ann](user:a)\n\n    [@Fay](user:f)";

        assertThat(Markdown.newlyMentioned("", text)).containsExactly("a", "e");
        assertThat(Markdown.newlyMentioned("[Ann](user:a)", text)).containsExactly("e");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "[", "*a ", "- ", "![", "_*"})
    void textThatIsNestedWithoutEndIsRead(String opening) {
        String text = "[@Ann](user:a)\n\n" + opening.repeat(24_000 / opening.length()) + "x"
                + new StringBuilder(opening).reverse().toString().repeat(24_000 / opening.length());

        assertThat(Markdown.newlyMentioned("", text)).containsExactly("a");
        assertThat(Markdown.excerpt(text)).startsWith("@Ann").hasSizeLessThanOrEqualTo(300);
    }

    @Test
    void anExcerptHasTheWordsWithoutMarkupOrAddresses() {
        assertThat(Markdown.excerpt("# Hi [@Ann](user:a)\n\n**See** `this` ![shot](/attachments/1)\n- <b>one</b>"))
                .isEqualTo("Hi @Ann See this shot <b>one</b>");
    }
}
