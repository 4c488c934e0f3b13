package dev.tasklane.tasks.transfer.value;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The colours that other tools give their labels. */
public final class Colors {
    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})");

    /** Trello's, in our shades. Wekan has them too. */
    private static final Map<String, String> BY_NAME = Map.of(
            "green", "#22c55e", "yellow", "#eab308", "orange", "#f97316", "red", "#ef4444", "purple", "#a855f7", "blue",
            "#3b82f6", "sky", "#0ea5e9", "lime", "#84cc16", "pink", "#ec4899", "black", "#52525b");

    private Colors() {}

    public static Optional<String> of(String written) {
        Matcher hex = HEX.matcher(written);
        if (hex.matches()) {
            return Optional.of("#" + hex.group(1).toLowerCase(Locale.ROOT));
        }
        return Optional.ofNullable(BY_NAME.get(written.replaceFirst("_(dark|light)$", "")));
    }
}
