package dev.tasklane.comms.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.proto.Project;
import dev.tasklane.proto.SendWebhookRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.WorkEvent;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChatMessageTest {
    private static final URI APP = URI.create("https://tasks.example.com");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!channel> <@U123> <#C1>",
                "@everyone @here",
                "` *bold* `",
                "```",
                "[click](https://evil.example) evil.example",
                "a\n# Heading",
                "&lt;!channel&gt;",
                "ends in \\"
            })
    void noNameLeavesItsCodeSpanMentionsOrLinks(String name) {
        Map<String, Object> message = ChatMessage.of(request("comment.created", name, "en"), APP);

        Matcher sentence = Pattern.compile(
                        "`([^`\n]+)` commented on `\\1` in `\\1`: https://tasks.example.com/tasks/t\\?org=o")
                .matcher((String) message.get("text"));
        assertThat(sentence.matches()).as(message.toString()).isTrue();
        assertThat(sentence.group(1)).doesNotContainPattern("[<>\\\\]|[@&.]\\w|://");
        assertThat(message)
                .containsEntry("content", message.get("text"))
                .containsEntry("allowed_mentions", Map.of("parse", List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "task.created",
                "task.updated",
                "task.deleted",
                "task.restored",
                "comment.created",
                "project.created",
                "project.updated",
                "project.deleted",
                "import.finished",
                "webhook.test"
            })
    void everyTypeHasASentenceInBothLanguagesThatFitsDiscord(String type) {
        assertThat(Stream.of("en", "de")
                        .map(locale -> (String) ChatMessage.of(request(type, "@".repeat(500), locale), APP)
                                .get("content")))
                .doesNotHaveDuplicates()
                .allMatch(text -> text.length() < 2_000);
    }

    private static SendWebhookRequest request(String type, String name, String locale) {
        return SendWebhookRequest.newBuilder()
                .setLocale(locale)
                .setActorName(name)
                .setEvent(WorkEvent.newBuilder()
                        .setType(type)
                        .setOrgId("o")
                        .setTask(Task.newBuilder().setId("t").setName(name))
                        .setProject(Project.newBuilder().setName(name)))
                .build();
    }
}
