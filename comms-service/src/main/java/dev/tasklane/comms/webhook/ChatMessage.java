package dev.tasklane.comms.webhook;

import dev.tasklane.common.input.Texts;
import dev.tasklane.comms.wording.Wording;
import dev.tasklane.proto.SendWebhookRequest;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.WorkEvent;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** An event as one sentence with a link. Slack and Mattermost read {@code text}, and Discord {@code content}. */
final class ChatMessage {
    /** Three of these and a link stay within Discord's 2,000 characters. */
    private static final int MAX_NAME = 200;

    private static final char ZERO_WIDTH_SPACE = 0x200B;

    private ChatMessage() {}

    static Map<String, Object> of(SendWebhookRequest request, URI app) {
        WorkEvent event = request.getEvent();
        Wording wording = Wording.of(request.getLocale());
        boolean isCompletion = event.getChangedList().contains("isCompleted")
                && event.getTask().getStatus() == TaskStatus.TASK_STATUS_DONE;
        String sentence = wording.text(
                "chat." + (isCompletion ? "task.completed" : event.getType()),
                List.of(
                        request.hasActorName()
                                ? inert(request.getActorName())
                                : wording.text("chat.someone", List.of()),
                        inert(event.getTask().getName()),
                        event.hasProject()
                                ? inert(event.getProject().getName())
                                : wording.text("chat.inbox", List.of())));
        String path = event.hasTask()
                ? "/tasks/" + event.getTask().getId()
                : event.hasProject() ? "/projects/" + event.getProject().getId() : "/";
        String text = sentence + ": " + app.resolve(path + "?org=" + event.getOrgId());
        return Map.of(
                "text", text, "content", text, "allowed_mentions", Map.of("parse", List.of()), "unfurl_links", false);
    }

    /**
     * A user's text as a code span, inside which none of the three formats anything. What would end the span, or is a
     * mention or a link even there, becomes a character that looks alike or is broken by an invisible one.
     */
    private static String inert(String text) {
        String harmless = Texts.shortened(Texts.oneLine(text), MAX_NAME)
                .replace('`', 'ʼ')
                .replace('<', '‹')
                .replace('>', '›')
                .replace('\\', '⧵')
                .replaceAll("[@&]|[.:](?=\\S)", "$0" + ZERO_WIDTH_SPACE);
        return "`" + harmless + "`";
    }
}
