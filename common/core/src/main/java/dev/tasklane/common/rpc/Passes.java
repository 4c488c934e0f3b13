package dev.tasklane.common.rpc;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** A pass is a signed text in a link, which lets whoever has it do one thing without signing in. Nothing is stored. */
@Singleton
public class Passes {
    public enum Purpose {
        /** Its parts are the organization, the user, the attachment and the second at which it expires. */
        DOWNLOAD,
        /** Its parts are the organization, the user and the sort of mail. */
        UNSUBSCRIBE
    }

    private final ServiceToken secret;

    Passes(ServiceToken secret) {
        this.secret = secret;
    }

    /** The parts are ids or words, without a dot. */
    public String issue(Purpose purpose, List<String> parts) {
        String text = String.join(".", parts);
        return text + "." + Base64.getUrlEncoder().withoutPadding().encodeToString(secret.sign(purpose + " " + text));
    }

    /** Its parts. Empty unless this deployment issued it for that purpose. */
    public Optional<List<String>> read(Purpose purpose, String pass) {
        List<String> pieces = List.of(pass.split("\\.", -1));
        return Optional.of(pieces.subList(0, pieces.size() - 1))
                .filter(parts -> MessageDigest.isEqual(
                        issue(purpose, parts).getBytes(StandardCharsets.UTF_8), pass.getBytes(StandardCharsets.UTF_8)));
    }
}
