package dev.tasklane.comms.letter;

import dev.tasklane.comms.wording.Wording;
import io.quarkus.qute.TemplateData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one mail says.
 *
 * @param key names texts of the {@link Wording}, which take the arguments
 * @param path where its button leads
 */
public record Content(
        String key,
        String path,
        List<String> arguments,
        List<Section> sections,
        @Nullable String thread) {
    /** One task in a list. */
    @TemplateData
    public record Section(String title, String path, List<Line> lines) {}

    /** The quote is a user's words, and may be empty. */
    @TemplateData
    public record Line(String text, String quote) {}

    Content(String key, String path, List<String> arguments) {
        this(key, path, arguments, List.of(), null);
    }
}
