package dev.tasklane.launcher.up;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tasklane.launcher.data.Keys;
import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Creates a sample team and its work from {@code demo.json}, through the public API as anyone could. */
final class Demo {
    private static final String PASSWORD = "demo-password";

    record Sample(String organization, List<Person> people, List<Step> before, List<Card> tasks, List<Step> after) {}

    /** One mutation, sent by the owner. */
    record Step(String mutation, Map<String, Object> data) {}

    record Person(String email, String name, String role) {}

    /** The fields are those of {@code CreateTaskInput}; the assignees and the authors are indexes into the people. */
    record Card(
            Map<String, Object> fields,
            @Nullable Integer startInDays,
            @Nullable Integer dueInDays,
            @Nullable List<Integer> assignees,
            @Nullable Map<String, Boolean> checklist,
            @Nullable List<Remark> comments) {}

    record Remark(int author, String text) {}

    private record Session(String userId, String token) {}

    private final Api api;
    private final MailFolder mail;
    private final Keys keys;
    private final boolean isNew;
    private final String secret;

    Demo(Api api, MailFolder mail, Keys keys) throws IOException {
        this.api = api;
        this.mail = mail;
        this.keys = keys;
        this.isNew = !keys.hasLocal(PASSWORD);
        this.secret = isNew ? UUID.randomUUID().toString().replace("-", "") : keys.local(PASSWORD);
    }

    private String password() {
        return "demo-" + secret.substring(0, 12);
    }

    /** Adds nothing the second time. Answers with how to sign in. */
    String ensure() throws IOException, InterruptedException {
        Sample sample = Api.Json.MAPPER.readValue(
                Objects.requireNonNull(Demo.class.getResourceAsStream("/demo.json")), Sample.class);
        Person owner = sample.people().get(0);
        if (isNew) {
            api.mutate("", "signUp", Map.of("email", owner.email()), "");
            String link = linkFor(owner);
            if (!link.contains("/verifyEmail/")) {
                throw new SetupException("This data already has an account for " + owner.email()
                        + ", as after a restore. Start without --demo.");
            }
            List<Session> team = new ArrayList<>(List.of(join(
                    owner,
                    api.mutate(
                            "", "verifyEmail", Map.of("verificationTokenId", tokenIn(link)), "{ passwordTokenId }"))));
            // Only now, since the file also says that there is an account to sign in to.
            keys.setLocal(PASSWORD, secret);
            String token = team.get(0).token();
            api.send(
                    token,
                    "mutation($name: String!) { result: renameOrganization(data: {name: $name}) { _id } }",
                    Map.of("name", sample.organization()));
            for (Person person : sample.people().subList(1, sample.people().size())) {
                api.mutate(token, "inviteMember", Map.of("email", person.email(), "role", person.role()), "{ _id }");
                team.add(join(
                        person,
                        api.mutate(
                                "",
                                "acceptInvitation",
                                Map.of("invitationTokenId", tokenIn(linkFor(person))),
                                "{ passwordTokenId }")));
            }
            take(sample.before(), token);
            for (Card card : sample.tasks()) {
                add(card, team);
            }
            take(sample.after(), token);
        }
        return "Sign in to the demo as " + owner.email() + " with the password " + password();
    }

    private Session join(Person person, JsonNode grant) throws IOException {
        api.mutate(
                "",
                "setPassword",
                Map.of("passwordTokenId", grant.get("passwordTokenId").asText(), "password", password()),
                "");
        String token = api.mutate(
                        "", "signIn", Map.of("email", person.email(), "password", password()), "{ accessToken }")
                .get("accessToken")
                .asText();
        return new Session(
                api.mutate(token, "updateProfile", Map.of("name", person.name()), "{ _id }")
                        .get("_id")
                        .asText(),
                token);
    }

    private void take(List<Step> steps, String token) throws IOException {
        for (Step step : steps) {
            api.mutate(token, step.mutation(), step.data(), step.mutation().equals("updateLabel") ? "" : "{ _id }");
        }
    }

    private static String inDays(int days) {
        return LocalDate.now(ZoneId.systemDefault()).plusDays(days).toString();
    }

    private void add(Card card, List<Session> team) throws IOException {
        Map<String, Object> fields = new HashMap<>(card.fields());
        if (card.startInDays() != null) {
            fields.put("startDate", inDays(card.startInDays()));
        }
        if (card.dueInDays() != null) {
            fields.put("dueDate", inDays(card.dueInDays()));
        }
        // People take their own tasks, which sends no mail.
        List<Session> assignees = Objects.requireNonNullElse(card.assignees(), List.<Integer>of()).stream()
                .map(team::get)
                .toList();
        Session creator = assignees.isEmpty() ? team.get(0) : assignees.get(0);
        String id = api.mutate(creator.token(), "createTask", fields, "{ _id }")
                .get("_id")
                .asText();
        for (Session assignee : assignees) {
            api.mutate(
                    assignee.token(),
                    "updateTask",
                    Map.of("_id", id, "addAssigneeIds", List.of(assignee.userId())),
                    "{ _id }");
        }
        for (Map.Entry<String, Boolean> item : Objects.requireNonNullElse(card.checklist(), Map.<String, Boolean>of())
                .entrySet()) {
            api.mutate(
                    creator.token(),
                    "setChecklistItem",
                    Map.of(
                            "taskId",
                            id,
                            "_id",
                            UUID.randomUUID().toString(),
                            "text",
                            item.getKey(),
                            "isDone",
                            item.getValue()),
                    "{ _id }");
        }
        for (Remark remark : Objects.requireNonNullElse(card.comments(), List.<Remark>of())) {
            api.mutate(
                    team.get(remark.author()).token(),
                    "addComment",
                    Map.of("taskId", id, "text", remark.text()),
                    "{ _id }");
        }
    }

    private String linkFor(Person person) throws InterruptedException {
        while (true) {
            MailFolder.Mail next = mail.next(Duration.ofSeconds(30))
                    .orElseThrow(() -> new SetupException(
                            "The demo's mail to " + person.email() + " did not come. Is sign-up by invitation only?"));
            if (next.to().equals(person.email())) {
                return next.link();
            }
        }
    }

    private static String tokenIn(String link) {
        return link.substring(link.lastIndexOf('/') + 1);
    }
}
