package dev.tasklane.tasks.transfer.value;

import com.google.common.base.Splitter;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The months in the languages that exports come in, as the JDK spells them. */
final class MonthNames {
    /** Any beginning of three letters will do in these. */
    private static final Map<String, Integer> WESTERN = new HashMap<>();

    private static final Map<String, Integer> OTHERS = new HashMap<>();

    static {
        forEachName(
                "en de de-AT fr es pt it nl",
                (name, month) -> IntStream.rangeClosed(3, name.length())
                        .forEach(length -> WESTERN.putIfAbsent(name.substring(0, length), month)));
        // Jira still writes what the JDK once did.
        WESTERN.put("mrz", 3);
        forEachName("ru uk pl cs sk sv da nb fi hu ro tr el id", OTHERS::putIfAbsent);
    }

    private MonthNames() {}

    /** From 1, or 0 if the folded word is no month. */
    static int numberOf(String word) {
        return WESTERN.getOrDefault(word, OTHERS.getOrDefault(word, 0));
    }

    static boolean isWestern(String word) {
        return WESTERN.containsKey(word);
    }

    private static void forEachName(String languages, BiConsumer<String, Integer> action) {
        for (Month month : Month.values()) {
            for (String language : Splitter.on(' ').split(languages)) {
                for (TextStyle style : EnumSet.range(TextStyle.FULL, TextStyle.SHORT_STANDALONE)) {
                    String name = Vocabulary.bare(month.getDisplayName(style, Locale.forLanguageTag(language)));
                    if (name.length() >= 3) {
                        action.accept(name, month.getValue());
                    }
                }
            }
        }
    }
}
