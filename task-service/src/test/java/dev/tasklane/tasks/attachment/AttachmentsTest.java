package dev.tasklane.tasks.attachment;

import static com.mongodb.client.model.Filters.eq;
import static dev.tasklane.common.error.ErrorCode.CONFLICT;
import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_READ;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_UNSPECIFIED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.mongodb.client.model.Filters;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.rpc.Passes;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.AddThumbnailRequest;
import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.Erasure;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UploadPart;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.store.Keys;
import io.grpc.stub.StreamObserver;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AttachmentsTest extends TaskServiceFixture {
    private static final int MIB = 1 << 20;

    @Inject
    Passes passes;

    private Task task;

    @BeforeEach
    void createATask() {
        task = create(named("Plan").setProjectId(privateProject("Ours")));
    }

    @Test
    void aFileComesBackWholeOrByRangeAndItsTaskShowsItLive() {
        byte[] content = image(700_000);
        try (Listening<Change> live = watch(owner)) {
            Attachment file = attach(owner, fileOn(task, "План \"1\"\r\n.png"), content);

            assertThat(file.getName()).isEqualTo("План \"1\" .png");
            assertThat(file.getSize()).isEqualTo(700_000);
            assertThat(nextChange(live).getTask().getAttachmentsList()).containsExactly(file);
            assertThat(download(owner, whole(file))).isEqualTo(content);
            assertThat(download(owner, whole(file).setFirst(261_000).setLast(600_000)))
                    .isEqualTo(Arrays.copyOfRange(content, 261_000, 600_001));
            assertThat(download(owner, whole(file).setFirst(-10)))
                    .isEqualTo(Arrays.copyOfRange(content, 699_990, 700_000));
            assertThat(download(owner, whole(file).setFirst(700_000))).isEmpty();
            assertThat(download(owner, whole(attach(owner, fileOn(task, "Empty"), new byte[0]))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "89504e470d0a1a0a00, text/html, image/png",
        "ffd8ffe0, '', image/jpeg",
        "474946383961, '', image/gif",
        "524946460000000057454250, '', image/webp",
        "3c7376673e, image/png, application/octet-stream",
        "3c7376673e, image/svg+xml, image/svg+xml",
        "6869, 'Text/Plain; charset=utf-8', text/plain",
        "6869, application/x-www-form-urlencoded, application/octet-stream",
        "6869, '<b>/x', application/octet-stream"
    })
    void onlyItsBytesMakeAFileAnImage(String bytes, String stated, String type) {
        assertThat(attach(
                                owner,
                                fileOn(task, "a.png").setContentType(stated),
                                HexFormat.of().parseHex(bytes))
                        .getContentType())
                .isEqualTo(type);
    }

    @Test
    void oneIdGivesOneFileAlsoInARaceAndNeverBringsADeletedOneBack() {
        Race<Attachment> race =
                Race.of(4, runner -> attach(owner, fileOn(task, "Once").setId("same"), image(300_000)));

        assertThat(race.failures()).isEmpty();
        assertThat(reread(task).getAttachmentsList()).containsExactlyElementsOf(Set.copyOf(race.results()));
        assertThat(chunks()).isEqualTo(2);
        assertThat(usedBytes()).isEqualTo(300_000);
        assertRefused(
                CONFLICT, () -> attach(owner, fileOn(create("Other"), "Once").setId("same"), image(10)));

        assertThat(attachments(owner).deleteAttachment(id("same")).getFound()).isTrue();
        attach(owner, fileOn(task, "Once").setId("same"), image(300_000));

        assertThat(reread(task).getAttachmentsList()).isEmpty();
        assertRefused(NOT_FOUND, () -> download(owner, whole(race.results().get(0))));
        Waiting.await().until(() -> chunks() == 0);
        assertThat(usedBytes()).isZero();
    }

    @Test
    void pastALimitTheAnswerNamesItAndNothingIsLeft() {
        assertThat(assertInvalid(
                        "file", () -> attach(owner, fileOn(task, "Stated").setSize(100L * MIB + 1), new byte[0])))
                .hasMessageContaining("100 MiB");
        useAllStorageBut(MIB);

        assertThat(assertInvalid("file", () -> attach(owner, fileOn(task, "Counted"), image(MIB + 1))))
                .hasMessageContaining("10 GiB");
        assertThat(chunks()).isZero();
        Race<Attachment> race = Race.of(3, runner -> attach(owner, fileOn(task, "Fits alone"), image(MIB)));
        assertThat(race.results()).hasSize(1);
        assertThat(chunks()).isEqualTo(5);
    }

    @Test
    void aTaskHasAtMostAHundredFiles() {
        Task full = seed(
                        1,
                        (draft, number) -> IntStream.range(0, 100)
                                .forEach(i -> draft.addAttachmentsBuilder().setId("file" + i)))
                .get(0);

        assertThat(assertInvalid("taskId", () -> attach(owner, fileOn(full, "More"), image(10))))
                .hasMessageContaining("100");
    }

    @Test
    void anUploadThatBreaksOffLeavesNothingEvenIfItsReplicaDies() {
        StreamObserver<UploadPart> parts =
                beginUpload(owner, fileOn(task, "Half"), image(MIB), new CompletableFuture<>());
        Waiting.await().until(() -> chunks() == 4);
        List<Document> written =
                database.getCollection("contents.chunks").find(ofOrganization()).into(new ArrayList<>());
        parts.onError(new IllegalStateException("The line is cut"));
        Waiting.await().until(() -> chunks() == 0);

        // As a crash would have left them.
        database.getCollection("contents.chunks").insertMany(written);
        Attachment kept = attach(owner, fileOn(task, "Whole"), image(10));
        clock.advance(Duration.ofHours(2));
        awaitQueue("file_sweeps");

        assertThat(chunks()).isEqualTo(1);
        assertThat(reread(task).getAttachmentsList()).containsExactly(kept);
    }

    @Test
    void onlyThoseWhoSeeTheTaskGetItsFilesAndOnlyEditorsChangeThem() {
        Attachment file = attach(owner, fileOn(task, "Plan.png"), image(1_000));
        Caller reader = share(task.getProjectId(), teammate(Role.MEMBER), PROJECT_ACCESS_READ);

        assertThat(download(reader, whole(file))).hasSize(1_000);
        assertRefused(FORBIDDEN, () -> attachments(reader).deleteAttachment(id(file.getId())));
        assertRefused(FORBIDDEN, () -> attachments(reader).addThumbnail(thumbnail(file, image(20))));
        for (Caller outsider : List.of(teammate(Role.ADMIN), stranger())) {
            assertRefused(NOT_FOUND, () -> download(outsider, whole(file)));
            assertThat(attachments(outsider).deleteAttachment(id(file.getId())).getFound())
                    .isFalse();
            assertThat(attachments(outsider)
                            .addThumbnail(thumbnail(file, image(20)))
                            .getFound())
                    .isFalse();
        }
    }

    @Test
    void aLinkServesOneFileUntilItExpiresOrItsUserLosesSightOfTheTask() {
        Attachment file = attach(owner, fileOn(task, "Plan.png"), image(1_000));
        Attachment other = attach(owner, fileOn(task, "Other.png"), image(1_000));
        Caller reader = share(task.getProjectId(), teammate(Role.GUEST), PROJECT_ACCESS_READ);
        Caller nobody = stranger();
        String pass = pass(reader, file, 60);

        assertThat(download(nobody, whole(file).setPass(pass))).hasSize(1_000);
        assertRefused(FORBIDDEN, () -> download(nobody, whole(other).setPass(pass)));
        assertRefused(
                FORBIDDEN, () -> download(nobody, whole(other).setPass(pass.replace(file.getId(), other.getId()))));
        assertRefused(FORBIDDEN, () -> download(nobody, whole(file).setPass(pass(reader, file, 0))));
        assertRefused(FORBIDDEN, () -> download(nobody, whole(file).setPass("")));
        share(task.getProjectId(), reader, PROJECT_ACCESS_UNSPECIFIED);
        assertRefused(NOT_FOUND, () -> download(nobody, whole(file).setPass(pass)));
    }

    @Test
    void anImageCanHaveOneThumbnailAndBeTheCoverUntilItIsDeleted() {
        Attachment file = attach(owner, fileOn(task, "Plan.png"), image(1_000));
        Attachment text = attach(owner, fileOn(task, "Plan.txt"), new byte[1_000]);
        assertThat(download(owner, whole(file).setPrefersThumbnail(true))).hasSize(1_000);

        assertInvalid("thumbnail", () -> attachments(owner).addThumbnail(thumbnail(file, "<svg/>".getBytes(UTF_8))));
        attachments(owner).addThumbnail(thumbnail(file, image(20)));
        attachments(owner).addThumbnail(thumbnail(file, image(30)));
        assertThat(download(owner, whole(file).setPrefersThumbnail(true))).isEqualTo(image(20));

        assertInvalid("coverId", () -> update(change(task).setCoverId(text.getId())));
        assertThat(update(change(task).setCoverId(file.getId())).getCoverId()).isEqualTo(file.getId());
        assertThat(update(change(task).addClear(UpdateTaskRequest.Clear.CLEAR_COVER))
                        .hasCoverId())
                .isFalse();
        update(change(task).setCoverId(file.getId()));
        attachments(owner).deleteAttachment(id(file.getId()));
        assertThat(reread(task).hasCoverId()).isFalse();
    }

    @Test
    void filesGoToTheTrashComeBackAndGoForGoodWithTheirTask() {
        Attachment file = attach(owner, fileOn(task, "Plan.png"), image(1_000));
        delete(task);
        assertRefused(NOT_FOUND, () -> attach(owner, fileOn(task, "Late"), image(10)));
        assertThat(restore(task).getAttachmentsList()).containsExactly(file);

        delete(task);
        clock.advance(Duration.ofDays(31));

        Waiting.await().until(() -> chunks() == 0);
        assertThat(stored("attachments")).isZero();
        assertThat(usedBytes()).isZero();
    }

    @Test
    void anOrganizationsFilesAreErasedWithIt() {
        attach(owner, fileOn(task, "Plan.png"), image(1_000));
        Caller erased = owner;
        owner = stranger();
        Attachment kept = attach(owner, fileOn(create("Theirs"), "Kept.png"), image(1_000));

        auth.erase(Erasure.newBuilder()
                .setId(Keys.newId())
                .setUserId(erased.userId())
                .addDissolvedOrgIds(erased.orgId())
                .build());

        assertThat(download(owner, whole(kept))).hasSize(1_000);
        owner = erased;
        assertThat(chunks() + stored("attachments")).isZero();
    }

    private String pass(Caller user, Attachment file, int seconds) {
        return passes.issue(
                Passes.Purpose.DOWNLOAD,
                List.of(
                        user.orgId(),
                        user.userId(),
                        file.getId(),
                        Long.toString(clock.instant().getEpochSecond() + seconds)));
    }

    private static AddThumbnailRequest thumbnail(Attachment file, byte[] content) {
        return AddThumbnailRequest.newBuilder()
                .setId(file.getId())
                .setContent(ByteString.copyFrom(content))
                .build();
    }

    private Bson ofOrganization() {
        return Filters.regex("files_id", "^" + owner.orgId());
    }

    private long chunks() {
        return database.getCollection("contents.chunks").countDocuments(ofOrganization());
    }

    private long usedBytes() {
        return database.getCollection("storage_use")
                .find(eq(owner.orgId()))
                .first()
                .getLong("bytes");
    }

    private void useAllStorageBut(long bytes) {
        database.getCollection("storage_use")
                .insertOne(new Document("_id", owner.orgId())
                        .append("orgId", owner.orgId())
                        .append("bytes", (10L << 30) - bytes));
    }
}
