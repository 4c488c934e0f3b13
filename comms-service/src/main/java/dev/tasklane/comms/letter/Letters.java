package dev.tasklane.comms.letter;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.comms.Settings;
import dev.tasklane.proto.ProjectMail;
import dev.tasklane.proto.SecurityNotice;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.TaskMail;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** Writes every kind of mail into the one template, in the reader's language. */
@Singleton
public class Letters {
    private static final List<String> PARTS = List.of("subject", "heading", "subheading", "text", "button");

    /** The key names texts in the language files, whose {@code %1$s} and so on take the arguments. */
    private record Content(String key, String path, List<String> arguments) {}

    private final Map<String, Properties> texts = Map.of("en", load("en"), "de", load("de"));
    private final Template html;
    private final Template plain;
    private final URI url;

    Letters(@Location("letter.html") Template html, @Location("letter.txt") Template plain, Settings settings) {
        this.html = html;
        this.plain = plain;
        this.url = settings.url();
    }

    public Letter write(SendMailRequest mail) {
        String asked = Locale.forLanguageTag(mail.getLocale()).getLanguage();
        String language = texts.containsKey(asked) ? asked : "en";
        Properties wording = Objects.requireNonNull(texts.get(language));
        Content content = content(mail);
        // No line break from a user's text reaches a header, or passes for a paragraph of ours.
        Object[] arguments = content.arguments().stream()
                .map(argument -> argument.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " "))
                .map(Letters::inItsOwnDirection)
                .toArray();

        Map<String, Object> data = new HashMap<>();
        PARTS.forEach(part ->
                data.put(part, wording.getProperty(content.key() + "." + part).formatted(arguments)));
        data.put("language", language);
        data.put("link", url.resolve(content.path()).toString());
        data.put("fallback", wording.getProperty("fallback"));
        return new Letter(mail.getTo(), String.valueOf(data.get("subject")), plain.render(data), html.render(data));
    }

    /** Hebrew or Arabic would otherwise be put in order together with the words around it. */
    private static String inItsOwnDirection(String text) {
        char firstStrongIsolate = 0x2068;
        char endOfIsolate = 0x2069;
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? firstStrongIsolate + text + endOfIsolate
                : text;
    }

    private static Content content(SendMailRequest mail) {
        return switch (mail.getKindCase()) {
            case VERIFY_EMAIL ->
                new Content(
                        "verifyEmail", "/verifyEmail/" + mail.getVerifyEmail().getToken(), List.of());
            case RESET_PASSWORD ->
                new Content(
                        "resetPassword",
                        "/setPassword/" + mail.getResetPassword().getToken(),
                        List.of());
            case ACCOUNT_EXISTS ->
                new Content(
                        "accountExists",
                        "/setPassword/" + mail.getAccountExists().getToken(),
                        List.of());
            case INVITATION ->
                new Content(
                        "invitation",
                        "/invitation/" + mail.getInvitation().getToken(),
                        List.of(
                                mail.getInvitation().getInviterName(),
                                mail.getInvitation().getOrganizationName()));
            case SECURITY_NOTICE -> new Content(notice(mail.getSecurityNotice()), "/resetPassword", List.of());
            case TASK_ASSIGNED -> aboutTask("taskAssigned", mail.getTaskAssigned());
            case TASK_REMINDER -> aboutTask("taskReminder", mail.getTaskReminder());
            case OWNER_JOINED_PROJECT -> aboutProject("ownerJoinedProject", mail.getOwnerJoinedProject());
            case KIND_NOT_SET -> throw unknownKind();
        };
    }

    private static String notice(SecurityNotice notice) {
        return switch (notice) {
            case SECURITY_NOTICE_PASSWORD_CHANGED -> "passwordChanged";
            case SECURITY_NOTICE_TOTP_ENABLED -> "totpEnabled";
            case SECURITY_NOTICE_TOTP_DISABLED -> "totpDisabled";
            case SECURITY_NOTICE_UNSPECIFIED, UNRECOGNIZED -> throw unknownKind();
        };
    }

    private static Content aboutTask(String key, TaskMail task) {
        return new Content(
                key,
                "/tasks/" + task.getTaskId() + "?org=" + task.getOrgId(),
                List.of(task.getTaskName(), task.getActorName(), task.hasDueDate() ? task.getDueDate() : "–"));
    }

    private static Content aboutProject(String key, ProjectMail project) {
        return new Content(
                key,
                "/projects/" + project.getProjectId() + "?org=" + project.getOrgId(),
                List.of(project.getProjectName(), project.getActorName()));
    }

    private static TasklaneException unknownKind() {
        return invalidInput("kind", "This release of comms-service does not know that kind of mail.");
    }

    private static Properties load(String language) {
        try (Reader file = new InputStreamReader(
                Objects.requireNonNull(Letters.class.getResourceAsStream("/texts/" + language + ".properties")),
                StandardCharsets.UTF_8)) {
            Properties wording = new Properties();
            wording.load(file);
            return wording;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
