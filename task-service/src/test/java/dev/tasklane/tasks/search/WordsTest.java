package dev.tasklane.tasks.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Samples;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {

    private static final List<String> SPACED =
            List.of("abcXYZéÅñßøŁ", "абвЁЙЖя", "αβΣςόΆ", "שלוםעברית", "हिन्दीभाषा", "ıİiI");
    private static final List<String> UNSPACED = List.of("明天的会议记录", "がぎぱタワーへ", "회의록작성", "ประชุมวันนี้");

    private final Samples samples = new Samples(7);

    @Test
    void anyBeginningOfAWordFindsItInAnyCaseAndNormalForm() {
        for (int round = 0; round < 2_000; round++) {
            String word = samples.text(samples.oneOf(SPACED), 1 + samples.below(40));
            String beginning = word.substring(0, 1 + samples.below(word.length()));

            assertFinds(
                    samples.oneOf(List.of(
                            beginning.toUpperCase(Locale.ROOT),
                            beginning.toLowerCase(Locale.ROOT),
                            Normalizer.normalize(beginning, Normalizer.Form.NFD))),
                    samples.noise() + " " + word + ", " + samples.noise());
        }
    }

    @Test
    void anyPartOfATextWithoutSpacesFindsIt() {
        for (int round = 0; round < 2_000; round++) {
            String text = Normalizer.normalize(
                    samples.text(samples.oneOf(UNSPACED), 1 + samples.below(20)), Normalizer.Form.NFC);
            int from = samples.below(text.length());

            assertFinds(text.substring(from, from + 1 + samples.below(text.length() - from)), "Plan" + text + "2027");
        }
    }

    @Test
    void onlyTheShownPartOfAMentionOrAFileIsFound() {
        assertThat(Words.stored("[@Ann](user:68a-1) ![Plan](/attachments/b2) [Docs](https://wiki)"))
                .containsExactly("ann", "plan", "docs", "https", "wiki");
    }

    @Test
    void foldingTwiceChangesNothing() {
        assertThat(Stream.generate(samples::noise).limit(2_000).map(Words::fold))
                .allSatisfy(folded -> assertThat(Words.fold(folded)).isEqualTo(folded));
    }

    private static void assertFinds(String search, String text) {
        List<String> stored = Words.stored(text);
        assertThat(Words.asked(search))
                .as("%s in %s", search, text)
                .isNotEmpty()
                .allMatch(asked -> stored.stream().anyMatch(word -> word.startsWith(asked)));
    }
}
