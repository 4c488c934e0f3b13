package dev.tasklane.comms.smtp;

import io.vertx.ext.mail.SMTPException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a mail server's "no" is about, which decides whether and when to ask again. */
enum Refusal {
    /** The password or the sender. Every other mail would get the same answer, until an operator mends a setting. */
    OF_THIS_SENDER,
    /** No later attempt can succeed. */
    OF_THIS_MAIL,
    /** A passing fault, or a policy such as "no relaying" that the server's owner may change. */
    FOR_NOW;

    private static final int AUTHENTICATION_REQUIRED = 530;
    private static final Pattern ENHANCED_CODE = Pattern.compile("\\d{3}[ -]#?(\\d\\.\\d{1,3}\\.\\d{1,3})\\b");
    /** By RFC 3463 and 7505: no such mailbox or domain, a bad or former address, a mailbox that takes nothing. */
    private static final Pattern BAD_RECIPIENT = Pattern.compile("5\\.1\\.([1236]|10)|5\\.2\\.1");

    static Refusal of(@Nullable Throwable failure) {
        if (!(failure instanceof SMTPException answer)) {
            return FOR_NOW;
        }
        // The client names the refused command only in its message.
        String message = String.valueOf(answer.getMessage());
        int code = answer.getReplyCode();
        if (message.startsWith("AUTH ")
                || code == AUTHENTICATION_REQUIRED
                || (message.startsWith("sender ") && answer.isPermanent())) {
            return OF_THIS_SENDER;
        }
        if (!answer.isPermanent() || !(message.startsWith("recipient ") || message.startsWith("sending data "))) {
            return FOR_NOW;
        }
        Matcher enhanced = ENHANCED_CODE.matcher(answer.getReplyMessage());
        boolean isFinal = enhanced.lookingAt()
                ? BAD_RECIPIENT.matcher(enhanced.group(1)).matches()
                : code == 550 || code == 551 || code == 553;
        return isFinal ? OF_THIS_MAIL : FOR_NOW;
    }
}
