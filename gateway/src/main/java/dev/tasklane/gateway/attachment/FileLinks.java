package dev.tasklane.gateway.attachment;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.rpc.Passes;
import dev.tasklane.gateway.Settings;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Makes the addresses at which a browser gets a file without a token. */
@Singleton
class FileLinks {
    /** A link stays the same for so long, and then lasts as long again. */
    private static final long PERIOD_SECONDS = Duration.ofMinutes(3).toSeconds();

    private final Passes passes;
    private final Settings settings;
    private final Clock clock;

    FileLinks(Passes passes, Settings settings, Clock clock) {
        this.passes = passes;
        this.settings = settings;
        this.clock = clock;
    }

    String to(String attachmentId, Caller caller) {
        long expiresAt = (clock.instant().getEpochSecond() / PERIOD_SECONDS + 2) * PERIOD_SECONDS;
        String pass = passes.issue(
                Passes.Purpose.DOWNLOAD,
                List.of(caller.orgId(), caller.userId(), attachmentId, Long.toString(expiresAt)));
        return settings.url()
                .resolve("/attachments/" + attachmentId + "?pass=" + pass)
                .toString();
    }
}
