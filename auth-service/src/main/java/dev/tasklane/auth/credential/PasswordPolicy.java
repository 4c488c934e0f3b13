package dev.tasklane.auth.credential;

import com.nulabinc.zxcvbn.Zxcvbn;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.input.Texts;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a new password must be: long enough, and not one that attackers try first. There is no other rule. */
@Singleton
public class PasswordPolicy {
    private static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = 128;
    private static final String COMMON_PASSWORDS = "matchers/dictionaries/passwords.txt";

    /** As in "Tasklane2027!", which is common here though on no list. */
    private static final Pattern PRODUCT_NAME = Pattern.compile("\\P{L}*task\\P{L}*lane\\P{L}*");

    private final Set<String> common;

    PasswordPolicy() throws IOException {
        try (InputStream list = Objects.requireNonNull(Zxcvbn.class.getResourceAsStream(COMMON_PASSWORDS))) {
            common = new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.length() >= MIN_LENGTH)
                    .collect(Collectors.toUnmodifiableSet());
        }
    }

    public Password accept(String typed) {
        int length = Texts.length(typed);
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw ErrorCode.PASSWORD_TOO_WEAK.error("A password must have 8 to 128 characters.");
        }
        Password password = new Password(typed);
        String lowerCase = password.text().toLowerCase(Locale.ROOT);
        if (common.contains(lowerCase) || PRODUCT_NAME.matcher(lowerCase).matches()) {
            throw ErrorCode.PASSWORD_TOO_WEAK.error("This is one of the most common passwords. Choose another.");
        }
        return password;
    }
}
