package dev.tasklane.auth.user;

import com.ibm.icu.text.IDNA;
import dev.tasklane.common.error.ErrorCode;
import java.net.IDN;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An address in the one spelling that it is stored and compared in. */
public record Email(String address) {
    private static final int MAX_LENGTH = 254;
    private static final Pattern SHAPE = Pattern.compile(
            "(?=[^@]{1,64}@)[\\w!#$%&'*+/=?^`{|}~-]+(?:\\.[\\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]");

    /** Not the JDK's IDN, whose rules of 2003 turn straße.example into strasse.example, which is someone else's. */
    private static final IDNA IDNA_2008 =
            IDNA.getUTS46Instance(IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ);

    public Email {
        address = normalize(address).orElseThrow(ErrorCode.EMAIL_INVALID::error);
    }

    public static Optional<String> normalize(String typed) {
        return normalize(typed, Email::toAscii);
    }

    /** The address as typed, and then as accounts have it that were made under the JDK's rules. Never empty. */
    static List<Email> spellingsOf(String typed) {
        List<Email> spellings = Stream.of(normalize(typed), normalize(typed, IDN::toASCII))
                .flatMap(Optional::stream)
                .distinct()
                .map(Email::new)
                .toList();
        if (spellings.isEmpty()) {
            throw ErrorCode.EMAIL_INVALID.error();
        }
        return spellings;
    }

    private static String toAscii(String domain) {
        // Left alone, so that every stored address stays valid: IDNA has rules for hyphens that DNS does not.
        if (domain.chars().allMatch(c -> c <= '~')) {
            return domain;
        }
        IDNA.Info outcome = new IDNA.Info();
        String ascii =
                IDNA_2008.nameToASCII(domain, new StringBuilder(), outcome).toString();
        if (outcome.hasErrors()) {
            throw new IllegalArgumentException(outcome.getErrors().toString());
        }
        return ascii;
    }

    private static Optional<String> normalize(String typed, UnaryOperator<String> domainToAscii) {
        String text = typed.strip();
        int at = text.lastIndexOf('@');
        // Checked before lower-casing, which turns some letters of other scripts into ASCII.
        if (at < 0
                || text.length() > MAX_LENGTH
                || text.substring(0, at).chars().anyMatch(c -> c > '~')) {
            return Optional.empty();
        }
        try {
            String address =
                    (text.substring(0, at + 1) + domainToAscii.apply(text.substring(at + 1))).toLowerCase(Locale.ROOT);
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
