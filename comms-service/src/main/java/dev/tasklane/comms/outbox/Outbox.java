package dev.tasklane.comms.outbox;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.comms.letter.Letter;
import dev.tasklane.comms.letter.Letters;
import dev.tasklane.proto.SendMailRequest;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Keeps each mail until it is delivered, and no longer. */
@Startup
@Singleton
class Outbox {
    /** It becomes a header and a file name. */
    private static final Pattern ID = Pattern.compile("[\\w-]{1,200}");

    private static final Pattern ONE_ADDRESS = Pattern.compile("[^\\s@<>,;()\"]+@[\\w.-]+");

    private final Letters letters;
    private final WorkQueue<Letter> queue;

    Outbox(Letters letters, Courier courier, WorkQueues queues) {
        this.letters = letters;
        this.queue = queues.open("outbox", Letter.class, courier::deliver);
    }

    void post(SendMailRequest mail) {
        if (!ID.matcher(mail.getId()).matches()) {
            throw invalidInput("id", "A mail's id has 1 to 200 letters, digits, _ and -.");
        }
        if (!ONE_ADDRESS.matcher(mail.getTo()).matches()) {
            throw ErrorCode.EMAIL_INVALID.error();
        }
        queue.add(mail.getId(), letters.write(mail));
    }
}
