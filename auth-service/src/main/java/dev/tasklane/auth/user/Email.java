package dev.tasklane.auth.user;

import dev.tasklane.common.error.ErrorCode;
import java.net.IDN;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** An address in the one spelling that it is stored and compared in. */
public record Email(String address) {
    private static final int MAX_LENGTH = 254;
    private static final Pattern SHAPE = Pattern.compile(
            "(?=[^@]{1,64}@)[\\w!#$%&'*+/=?^`{|}~-]+(?:\\.[\\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]");

    public Email {
        address = normalize(address).orElseThrow(ErrorCode.EMAIL_INVALID::error);
    }

    public static Optional<String> normalize(String typed) {
        String text = typed.strip();
        int at = text.lastIndexOf('@');
        // Checked before lower-casing, which turns some letters of other scripts into ASCII.
        if (at < 0
                || text.length() > MAX_LENGTH
                || text.substring(0, at).chars().anyMatch(c -> c > '~')) {
            return Optional.empty();
        }
        try {
            String address = (text.substring(0, at + 1) + IDN.toASCII(text.substring(at + 1))).toLowerCase(Locale.ROOT);
            // Measured again, since a domain in another script grows when it is spelt in ASCII.
            return Optional.of(address)
                    .filter(ascii -> ascii.length() <= MAX_LENGTH)
                    .filter(SHAPE.asMatchPredicate());
        } catch (IllegalArgumentException badDomain) {
            return Optional.empty();
        }
    }

    public String localPart() {
        return address.substring(0, address.indexOf('@'));
    }
}
