package dev.tasklane.common;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The only kinds of file that are shown in a page. None of them can hold a script. */
public final class ImageTypes {
    /** How many of a file's first bytes tell its type. */
    public static final int SIGNATURE_BYTES = 12;

    /** As patterns for the first bytes in hexadecimal. */
    private static final Map<String, Pattern> SIGNATURES = Map.of(
            "image/png", Pattern.compile("89504e470d0a1a0a"),
            "image/jpeg", Pattern.compile("ffd8ff"),
            "image/gif", Pattern.compile("474946383[79]61"),
            "image/webp", Pattern.compile("52494646.{8}57454250"));

    public static final Set<String> ALL = SIGNATURES.keySet();

    private ImageTypes() {}

    public static Optional<String> of(byte[] content) {
        String beginning = HexFormat.of().formatHex(content, 0, Math.min(content.length, SIGNATURE_BYTES));
        return SIGNATURES.entrySet().stream()
                .filter(type -> type.getValue().matcher(beginning).lookingAt())
                .map(Map.Entry::getKey)
                .findAny();
    }
}
