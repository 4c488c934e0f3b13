package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.proto.RelationKind.RELATION_KIND_BLOCKS;
import static dev.tasklane.proto.RelationKind.RELATION_KIND_UNSPECIFIED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.DuplicateProjectRequest;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Label;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.SentCommands;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bson.BsonString;
import org.junit.jupiter.api.Test;

/** Imports and copies with as many relations and label colours as a large plan has. */
@QuarkusTest
class ManyConnectionsTest extends TransferFixture {
    @Inject
    SentCommands commands;

    @Test
    void aLongChainIsImportedCopiedAndCheckedForACycleInFewCommands() {
        upload(file("plan.json"), plan(1_501, times(1_500, n -> relation(n, "blocks", n + 1))));

        assertThat(stored("reloads"))
                .as("one for each transaction, and one for the tasks")
                .isEqualTo(4);
        assertThat(links()).hasSize(1_500);
        assertThat(commands.during(this::duplicate)).hasSizeBetween(10, 150);
        assertThat(commands.during(this::duplicate))
                .filteredOn(command -> new BsonString("project_revisions").equals(command.get("update")))
                .as("a repeat takes the organization's turn for the project, and not for its relations")
                .hasSize(1);
        assertThat(links()).hasSize(3_000);
        assertThat(commands.during(() -> assertThat(assertInvalid(
                                "otherId", () -> relate(numbered(1_500), RELATION_KIND_BLOCKS, numbered(0))))
                        .hasMessageContaining("block each other")))
                .hasSizeBetween(10, 50);
    }

    @Test
    void onlyTheRelationsThatDoNotFitAreLeftOut() {
        String spokes = times(101, n -> relation(0, "relates", 100 + n));
        String others = String.join(
                ",",
                relation(1, "blocks", 2),
                relation(3, "blocked_by", 2),
                relation(3, "blocks", 1),
                relation(2, "relates", 1),
                relation(4, "relates", 4),
                relation(4, "blocks", 999),
                relation(4, "blocks", 1));

        ImportReport report = upload(file("plan.json"), plan(201, others + "," + spokes));

        assertThat(report.getWarningsList()).singleElement().asString().contains("were left out");
        assertThat(links())
                .hasSize(103)
                .doesNotContain("t0 t200")
                .filteredOn(link -> !link.startsWith("t0 "))
                .containsExactlyInAnyOrder("t1 t2", "t2 t3", "t4 t1");
    }

    @Test
    void aRelationThatWasRemovedStaysAwayWhenItsFileComesAgain() {
        upload(file("plan.json"), plan(3, relation(0, "blocks", 1)));
        relate(numbered(0), RELATION_KIND_UNSPECIFIED, numbered(1));

        try (Listening<Change> live = watch(owner)) {
            upload(file("plan.json"), plan(3, relation(0, "blocks", 1) + "," + relation(1, "blocks", 2)));

            assertThat(live.next(Change::hasTopic).getTopic()).isEqualTo(Topic.TOPIC_RELATIONS);
            assertThat(links()).containsExactly("t1 t2");
        }
    }

    @Test
    void anOrganizationHasAtMostTwentyThousandRelationsAndACopyPastThatIsNotBegun() {
        IntFunction<String> amongFiveHundred = n -> relation(n % 500, "relates", (n % 500 + 1 + n / 500) % 500);
        upload(file("plan.json"), plan(500, times(19_999, amongFiveHundred)));

        assertThat(assertInvalid("withTasks", this::duplicate)).hasMessageContaining("20,000");
        assertThat(projectNames()).containsExactly("Plan");

        ImportReport report =
                upload(file("more.json"), plan(500, relation(0, "relates", 250) + "," + relation(1, "relates", 251)));
        assertThat(report.getWarningsList()).hasSize(1);
        assertThat(stored("relations")).isEqualTo(20_000);
        assertThat(assertInvalid("otherId", () -> relate(numbered(2), RELATION_KIND_BLOCKS, numbered(252))))
                .hasMessageContaining("20,000");
        relate(numbered(0), RELATION_KIND_BLOCKS, numbered(1));
    }

    @Test
    void labelsGetTheirColoursTogetherUnlessTheyHaveOneOrAreNotTheImportersToChange() {
        String readOnly = privateProject("Read only");
        Caller member = share(readOnly, teammate(Role.MEMBER), ProjectAccess.PROJECT_ACCESS_READ);
        create(named("Theirs").setProjectId(readOnly).addLabels("l300"));
        create(named("Painted").addLabels("l0"));
        labels(owner).updateLabel(label("l0").setColor("teal").build());
        long reloadsBefore = stored("reloads");
        String content = "{\"tasklane\": 1, \"tasks\": [%s], \"labels\": [%s]}"
                .formatted(
                        times(300, n -> "{\"id\": \"t%d\", \"name\": \"T\", \"labels\": [\"l%d\"]}".formatted(n, n)),
                        times(302, "{\"name\": \"l%d\", \"color\": \"red\"}"::formatted));

        upload(member, file("labels.json"), content.getBytes(StandardCharsets.UTF_8));

        assertThat(labels(owner).listLabels(NOTHING).getLabelsList())
                .hasSize(301)
                .filteredOn(label -> !label.getColor().equals("red"))
                .extracting(Label::getName)
                .containsExactly("l0", "l300");
        assertThat(stored("label_colors")).isEqualTo(300);
        assertThat(stored("reloads") - reloadsBefore).isBetween(2L, 5L);

        labels(owner).updateLabel(label("l1").setColor("teal").build());
        upload(member, file("labels.json"), content.getBytes(StandardCharsets.UTF_8));
        assertThat(labels(owner).listLabels(NOTHING).getLabels(1).getColor()).isEqualTo("teal");
    }

    private void duplicate() {
        boards(owner)
                .duplicateProject(DuplicateProjectRequest.newBuilder()
                        .setId("plan")
                        .setCopyId("copy")
                        .setWithTasks(true)
                        .build());
    }

    private List<String> links() {
        return relations(owner).listTaskLinks(NOTHING).getLinksList().stream()
                .map(link -> link.getTaskId() + " " + link.getOtherId())
                .toList();
    }

    private static Task numbered(int number) {
        return Task.newBuilder().setId("t" + number).build();
    }

    private static String plan(int tasks, String relations) {
        return """
                {"tasklane": 1, "projects": [{"id": "plan", "name": "Plan"}], "tasks": [%s], "relations": [%s]}""".formatted(
                times(tasks, "{\"id\": \"t%d\", \"name\": \"T\", \"projectId\": \"plan\"}"::formatted), relations);
    }

    private static String relation(int task, String kind, int other) {
        return "{\"taskId\": \"t%d\", \"kind\": \"%s\", \"otherId\": \"t%d\"}".formatted(task, kind, other);
    }

    private static String times(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining(","));
    }
}
