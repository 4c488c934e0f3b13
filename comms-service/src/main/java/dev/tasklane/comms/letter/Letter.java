package dev.tasklane.comms.letter;

import io.quarkus.runtime.annotations.RegisterForReflection;
import org.jspecify.annotations.Nullable;

/**
 * A mail that is ready to go.
 *
 * @param thread the same in all mail about one task
 * @param unsubscribeUrl takes the POST of RFC 8058
 */
@RegisterForReflection
public record Letter(
        String to,
        String subject,
        String text,
        String html,
        @Nullable String thread,
        @Nullable String unsubscribeUrl) {}
