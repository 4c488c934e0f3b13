package dev.tasklane.tasks.search;

import dev.tasklane.common.input.Texts;
import dev.tasklane.tasks.input.IdLinks;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits text into the folded words that search stores and asks for. */
public final class Words {
    private static final int MAX_LENGTH = 32;
    private static final int MAX_OF_COMMENTS = 2_000;

    /** Search reaches only so many of a task's comments. */
    public static final int LATEST_COMMENTS = 200;

    /** Looking a character's script up is slow, so the range first rules out all that come before Thai. */
    private static final String UNSPACED =
            "[\\u0E00-\\x{10FFFF}&&[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\u30FC\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]]";
    /** A run of a script without spaces, a word (which may end like C++ or C#), or a symbol such as an emoji. */
    private static final Pattern WORD =
            Pattern.compile("(" + UNSPACED + "+)|[\\p{L}\\p{N}\\p{M}&&[^" + UNSPACED + "]]+[+#]*|\\p{So}");
    /** Accents, Hebrew and Arabic vowel points, and emoji selectors. In Indic scripts marks are letters, and stay. */
    private static final Pattern ACCENTS =
            Pattern.compile("[\\u0300-\\u036F\\u0591-\\u05BD\\u05C1\\u05C2\\u064B-\\u065F\\uFE0E\\uFE0F]");

    private static final Map<String, String> UNDECOMPOSED =
            Map.of("ß", "ss", "ς", "σ", "ø", "o", "ł", "l", "đ", "d", "ı", "i", "æ", "ae", "œ", "oe");

    private Words() {}

    public static String fold(String text) {
        if (text.chars().allMatch(c -> c < 0x80)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String folded = ACCENTS.matcher(
                        Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
        for (Map.Entry<String, String> letter : UNDECOMPOSED.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    /** What a task is found by. */
    public static List<String> stored(String text) {
        return split(IdLinks.withoutTargets(text), true);
    }

    /** What a task's comments add to that. The texts come newest first, and only so many words of them count. */
    public static List<String> ofComments(Stream<String> texts) {
        return texts.flatMap(text -> stored(text).stream())
                .distinct()
                .limit(MAX_OF_COMMENTS)
                .toList();
    }

    /** Each of these must be the beginning of a stored word. */
    public static List<String> asked(String search) {
        return split(search, false);
    }

    private static List<String> split(String text, boolean withLastCharacters) {
        Set<String> words = new LinkedHashSet<>();
        Matcher word = WORD.matcher(fold(text));
        while (word.find()) {
            if (word.start(1) < 0) {
                words.add(Texts.first(word.group(), MAX_LENGTH));
                continue;
            }
            int[] characters = word.group().codePoints().toArray();
            // Without spaces a word may begin anywhere, so every pair of neighbours counts as one.
            for (int i = 0; i + 1 < characters.length; i++) {
                words.add(new String(characters, i, 2));
            }
            if (withLastCharacters || characters.length == 1) {
                words.add(Character.toString(characters[characters.length - 1]));
            }
        }
        return List.copyOf(words);
    }
}
