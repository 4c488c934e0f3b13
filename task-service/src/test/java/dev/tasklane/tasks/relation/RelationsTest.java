package dev.tasklane.tasks.relation;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.RelationKind.RELATION_KIND_BLOCKED_BY;
import static dev.tasklane.proto.RelationKind.RELATION_KIND_BLOCKS;
import static dev.tasklane.proto.RelationKind.RELATION_KIND_RELATES;
import static dev.tasklane.proto.RelationKind.RELATION_KIND_UNSPECIFIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Activity;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.SetRelationRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.proto.Topic;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RelationsTest extends TaskServiceFixture {
    @Test
    void aRelationReadsFromBothEndsAndIsInBothActivities() {
        Task design = create("Design");
        Task build = create("Build");
        SetRelationRequest request = SetRelationRequest.newBuilder()
                .setTaskId(build.getId())
                .setKind(RELATION_KIND_BLOCKED_BY)
                .setOtherId(design.getId())
                .setMutationId("once")
                .build();
        relations(owner).setRelation(request);

        assertThat(of(owner, design)).containsExactly("RELATION_KIND_BLOCKS Build");
        assertThat(of(owner, build)).containsExactly("RELATION_KIND_BLOCKED_BY Design");
        assertThat(relations(owner).listTaskLinks(NOTHING).getLinksList())
                .extracting(TaskLink::getTaskId, TaskLink::getIsOpen)
                .containsExactly(tuple(design.getId(), true));
        delete(design);
        assertThat(of(owner, build)).isEmpty();
        restore(design);
        relate(design, RELATION_KIND_UNSPECIFIED, build);
        relations(owner).setRelation(request);
        assertThat(of(owner, build)).as("after a late repeat").isEmpty();
        assertThat(tasks(owner).listActivity(allOf(build)).getEntriesList())
                .extracting(Activity::getField, Activity::getFrom, Activity::getTo)
                .containsExactly(
                        tuple("blocked_by", design.getId(), ""),
                        tuple("blocked_by", "", design.getId()),
                        tuple("created", "", ""));
    }

    @Test
    void ofPeopleWhoWouldTogetherMakeTasksBlockEachOtherOneIsRefused() {
        for (int round = 0; round < 8; round++) {
            List<Task> ring =
                    Stream.generate(() -> create("Link")).limit(2 + round % 4).toList();

            Race<Boolean> race = Race.of(ring.size(), runner -> {
                relate(ring.get(runner), RELATION_KIND_BLOCKS, ring.get((runner + 1) % ring.size()));
                return true;
            });

            assertThat(race.failures()).hasSize(1);
            assertInvalid("otherId", () -> {
                throw race.failures().get(0);
            });
        }
    }

    @Test
    void whoeverSeesOnlyOneOfTheTasksNoticesNothing() {
        Caller outsider = teammate(Role.MEMBER);
        Task open = create("Open");
        Task hidden = create(named("Hidden").setProjectId(privateProject("Secret")));
        try (Listening<Change> live = watch(outsider)) {
            relate(hidden, RELATION_KIND_BLOCKS, open);
            Task marker = create("Marker");

            assertThat(nextChange(live).getTask()).isEqualTo(marker);
            assertThat(of(outsider, open)).isEmpty();
            assertThat(of(outsider, hidden)).isEmpty();
            assertThat(relations(outsider).listTaskLinks(NOTHING).getLinksList())
                    .isEmpty();
            assertThat(tasks(outsider).listActivity(allOf(open)).getEntriesCount())
                    .isEqualTo(1);
            assertThat(reread(open)).isEqualTo(open);
            assertRefused(
                    ErrorCode.NOT_FOUND,
                    () -> relations(outsider)
                            .setRelation(SetRelationRequest.newBuilder()
                                    .setTaskId(open.getId())
                                    .setOtherId(hidden.getId())
                                    .build()));

            update(change(hidden).addClear(Clear.CLEAR_PROJECT));
            assertThat(live.next(Change::hasTopic).getTopic()).isEqualTo(Topic.TOPIC_RELATIONS);
            assertThat(of(outsider, open)).containsExactly("RELATION_KIND_BLOCKED_BY Hidden");
        }
    }

    @Test
    void aTaskHasAtMostAHundredRelations() {
        Task hub = create("Hub");
        seed(100, (task, number) -> {}).forEach(spoke -> relate(spoke, RELATION_KIND_RELATES, hub));

        assertThat(assertInvalid("otherId", () -> relate(create("More"), RELATION_KIND_RELATES, hub)))
                .hasMessageContaining("100");
    }

    private List<String> of(Caller reader, Task task) {
        return relations(reader).listRelations(id(task.getId())).getRelationsList().stream()
                .map(relation -> relation.getKind() + " " + relation.getTask().getName())
                .toList();
    }
}
