package dev.tasklane.comms.outbox;

import io.vertx.ext.mail.mailencoder.EmailAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes text for a header, as RFC 2047's encoded words unless it is plain already. The mail client's own encoder folds
 * lines with a bare LF, turns an emoji into question marks, and passes on text that only looks like an encoded word.
 */
final class HeaderText {

    /** Fits into SMTP's longest line. */
    private static final Pattern PLAIN = Pattern.compile("(?!.*=\\?)[ -~]{0,900}");

    /** Nine characters of up to four bytes keep a line within the RFC's 76. */
    private static final Pattern WORD = Pattern.compile(".{1,9}", Pattern.DOTALL);

    private HeaderText() {}

    /** Such as {@code "Tasks, Inc." <tasks@example.com>}. */
    static String mailbox(EmailAddress address) {
        String name = address.getName().replaceFirst("^\"(.*)\"$", "$1");
        if (name.isEmpty()) {
            return address.getEmail();
        }
        String encoded = encode(name);
        return (encoded.equals(name) ? '"' + name.replaceAll("[\"\\\\]", "\\\\$0") + "\" " : encoded + "\r\n ") + "<"
                + address.getEmail() + ">";
    }

    static String encode(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return WORD.matcher(text)
                .results()
                .map(word -> "=?UTF-8?B?"
                        + Base64.getEncoder().encodeToString(word.group().getBytes(StandardCharsets.UTF_8)) + "?=")
                .collect(Collectors.joining("\r\n "));
    }
}
