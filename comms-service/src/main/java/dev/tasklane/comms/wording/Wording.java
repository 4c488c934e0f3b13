package dev.tasklane.comms.wording;

import dev.tasklane.common.input.Texts;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** The sentences of one language, from {@code texts/}. */
public final class Wording {
    private static final Map<String, Wording> BY_LANGUAGE = Map.of("en", new Wording("en"), "de", new Wording("de"));

    private final String language;
    private final Properties texts = new Properties();

    private Wording(String language) {
        this.language = language;
        try (Reader file = new InputStreamReader(
                Objects.requireNonNull(Wording.class.getResourceAsStream("/texts/" + language + ".properties")),
                StandardCharsets.UTF_8)) {
            texts.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** English, if there is none for the locale. */
    public static Wording of(String locale) {
        return Objects.requireNonNull(
                BY_LANGUAGE.getOrDefault(Locale.forLanguageTag(locale).getLanguage(), BY_LANGUAGE.get("en")));
    }

    public String language() {
        return language;
    }

    /** The text's {@code %1$s} and so on take the arguments. No line break in one reaches a header, or passes for a paragraph of ours. */
    public String text(String key, List<String> arguments) {
        return texts.getProperty(key)
                .formatted(arguments.stream()
                        .map(argument -> inItsOwnDirection(Texts.oneLine(argument)))
                        .toArray());
    }

    /** Hebrew or Arabic would otherwise be put in order together with the words around it. */
    private static String inItsOwnDirection(String text) {
        char firstStrongIsolate = 0x2068;
        char endOfIsolate = 0x2069;
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? firstStrongIsolate + text + endOfIsolate
                : text;
    }
}
