package dev.tasklane.tasks;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Filters.or;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.common.testing.Mailbox;
import dev.tasklane.common.testing.TestCallers;
import dev.tasklane.common.testing.TestClock;
import dev.tasklane.common.testing.TestDeployment;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.AddCommentRequest;
import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.AttachmentsGrpc;
import dev.tasklane.proto.BoardsGrpc;
import dev.tasklane.proto.CalendarGrpc;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.CommentsGrpc;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.CreateWebhookRequest;
import dev.tasklane.proto.DeleteTaskRequest;
import dev.tasklane.proto.DownloadRequest;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.LabelsGrpc;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.LiveGrpc;
import dev.tasklane.proto.MaybeTask;
import dev.tasklane.proto.NewAttachment;
import dev.tasklane.proto.NotificationsGrpc;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.ProjectMembershipsGrpc;
import dev.tasklane.proto.ProjectsGrpc;
import dev.tasklane.proto.RelationKind;
import dev.tasklane.proto.RelationsGrpc;
import dev.tasklane.proto.RemoveFormerMemberRequest;
import dev.tasklane.proto.RestoreTaskRequest;
import dev.tasklane.proto.SavedViewsGrpc;
import dev.tasklane.proto.SetColumnRequest;
import dev.tasklane.proto.SetProjectMemberRequest;
import dev.tasklane.proto.SetRelationRequest;
import dev.tasklane.proto.SetSavedViewRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskSlice;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.TasksGrpc;
import dev.tasklane.proto.TrashProjectRequest;
import dev.tasklane.proto.UpdateLabelRequest;
import dev.tasklane.proto.UpdateProjectRequest;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UploadPart;
import dev.tasklane.proto.WebhooksGrpc;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import io.grpc.stub.StreamObserver;
import io.quarkus.test.common.QuarkusTestResource;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bson.conversions.Bson;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an organization of its own. The short forms of the calls are made by its {@link #owner}. */
@QuarkusTestResource(TestDeployment.class)
public abstract class TaskServiceFixture {

    protected static final Empty NOTHING = Empty.getDefaultInstance();

    @Inject
    protected Channels channels;

    @Inject
    protected TestCallers callers;

    @Inject
    protected TestClock clock;

    @Inject
    protected StandInAuth auth;

    @Inject
    protected Mailbox mailbox;

    @Inject
    protected MongoDatabase database;

    @Inject
    Tasks store;

    @Inject
    Serials serials;

    protected Caller owner;

    @BeforeEach
    protected void foundAnOrganization() {
        owner = stranger();
    }

    /** The owner of another organization. */
    protected Caller stranger() {
        return auth.add(callers.newOwner());
    }

    protected Caller teammate(Role role) {
        return auth.add(callers.newTeammate(owner, role));
    }

    protected void leaveAndRejoin(Caller person) {
        ProjectMembershipsGrpc.newBlockingStub(channels.tasks())
                .removeFormerMember(RemoveFormerMemberRequest.newBuilder()
                        .setOrgId(person.orgId())
                        .setUserId(person.userId())
                        .build());
        auth.add(person);
    }

    protected Caller ownersScript(Caller.Scope scope) {
        return new Caller(
                "script", owner.userId(), owner.orgId(), owner.email(), Role.OWNER, 1, scope, owner.expiresAt());
    }

    protected TasksGrpc.TasksBlockingStub tasks(Caller caller) {
        return callers.as(caller, TasksGrpc.newBlockingStub(channels.tasks()));
    }

    protected ProjectsGrpc.ProjectsBlockingStub projects(Caller caller) {
        return callers.as(caller, ProjectsGrpc.newBlockingStub(channels.tasks()));
    }

    protected CommentsGrpc.CommentsBlockingStub comments(Caller caller) {
        return callers.as(caller, CommentsGrpc.newBlockingStub(channels.tasks()));
    }

    protected CalendarGrpc.CalendarBlockingStub calendar(Caller caller) {
        return callers.as(caller, CalendarGrpc.newBlockingStub(channels.tasks()));
    }

    protected WebhooksGrpc.WebhooksBlockingStub webhooks(Caller caller) {
        return callers.as(caller, WebhooksGrpc.newBlockingStub(channels.tasks()));
    }

    /** With an address of its own, which nothing ever connects to. */
    protected static CreateWebhookRequest.Builder newWebhook() {
        return CreateWebhookRequest.newBuilder().setUrl("https://hooks.test/" + Keys.newId());
    }

    protected BoardsGrpc.BoardsBlockingStub boards(Caller caller) {
        return callers.as(caller, BoardsGrpc.newBlockingStub(channels.tasks()));
    }

    protected RelationsGrpc.RelationsBlockingStub relations(Caller caller) {
        return callers.as(caller, RelationsGrpc.newBlockingStub(channels.tasks()));
    }

    protected LabelsGrpc.LabelsBlockingStub labels(Caller caller) {
        return callers.as(caller, LabelsGrpc.newBlockingStub(channels.tasks()));
    }

    protected SavedViewsGrpc.SavedViewsBlockingStub views(Caller caller) {
        return callers.as(caller, SavedViewsGrpc.newBlockingStub(channels.tasks()));
    }

    /** Named like its id. */
    protected Project addColumn(String projectId, String id, TaskStatus status) {
        return boards(owner)
                .setColumn(SetColumnRequest.newBuilder()
                        .setProjectId(projectId)
                        .setId(id)
                        .setName(id)
                        .setStatus(status)
                        .build())
                .getProject();
    }

    protected void relate(Task task, RelationKind kind, Task other) {
        assertThat(relations(owner)
                        .setRelation(SetRelationRequest.newBuilder()
                                .setTaskId(task.getId())
                                .setKind(kind)
                                .setOtherId(other.getId())
                                .build())
                        .hasTask())
                .isTrue();
    }

    protected static SetSavedViewRequest.Builder view(String id, String address) {
        return SetSavedViewRequest.newBuilder().setId(id).setName(id).setAddress(address);
    }

    protected static UpdateLabelRequest.Builder label(String name) {
        return UpdateLabelRequest.newBuilder().setName(name);
    }

    protected Task restore(Task task) {
        return tasks(owner)
                .restoreTask(RestoreTaskRequest.newBuilder().setId(task.getId()).build())
                .getTask();
    }

    protected static Id id(String id) {
        return Id.newBuilder().setId(id).build();
    }

    protected static CreateTaskRequest.Builder named(String name) {
        return CreateTaskRequest.newBuilder().setName(name);
    }

    protected static UpdateTaskRequest.Builder change(Task task) {
        return UpdateTaskRequest.newBuilder().setId(task.getId());
    }

    protected static TaskFilters.Builder where() {
        return TaskFilters.newBuilder();
    }

    protected static TaskSort by(TaskSort.Field field, boolean descending) {
        return TaskSort.newBuilder().setField(field).setDescending(descending).build();
    }

    protected static ListTasksRequest.Builder listOf(TaskFilters.Builder filters, TaskSort... order) {
        return ListTasksRequest.newBuilder()
                .setFilters(filters)
                .addAllSort(List.of(order))
                .setLimit(1_000);
    }

    protected static TaskSlice allOf(Task task) {
        return TaskSlice.newBuilder().setTaskId(task.getId()).setLimit(1_000).build();
    }

    protected Task create(String name) {
        return create(named(name));
    }

    protected Task create(CreateTaskRequest.Builder request) {
        return tasks(owner).createTask(request.build());
    }

    /** Stores many tasks at once, each with its number as its name and whatever else the test gives it. */
    protected List<Task> seed(int count, ObjIntConsumer<Task.Builder> fill) {
        List<StoredTask> seeded = IntStream.range(0, count)
                .mapToObj(number -> {
                    Task.Builder draft = Task.newBuilder()
                            .setOrgId(owner.orgId())
                            .setId(Keys.newId())
                            .setName(Integer.toString(number))
                            .setStatus(TaskStatus.TASK_STATUS_TODO)
                            .setCreatedAt(clock.millis());
                    fill.accept(draft, number);
                    return StoredTask.of(
                            draft.build(),
                            new StoredTask.Origin(owner.userId(), serials.next(), null, List.of(), true, false));
                })
                .toList();
        store.persist(seeded);
        return seeded.stream().map(StoredTask::task).toList();
    }

    protected Task under(Task parent, String name) {
        return create(named(name).setParentId(parent.getId()));
    }

    protected Task update(UpdateTaskRequest.Builder request) {
        MaybeTask answer = tasks(owner).updateTask(request.build());
        assertThat(answer.hasTask()).as("the task was found").isTrue();
        return answer.getTask();
    }

    protected Task reread(Task task) {
        return tasks(owner).getTask(id(task.getId())).getTask();
    }

    protected boolean delete(Task task) {
        return tasks(owner)
                .deleteTask(DeleteTaskRequest.newBuilder().setId(task.getId()).build())
                .getFound();
    }

    protected TaskPage page(ListTasksRequest.Builder request) {
        return tasks(owner).listTasks(request.build());
    }

    protected List<String> names(TaskFilters.Builder filters, TaskSort... order) {
        return page(listOf(filters, order)).getTasksList().stream()
                .map(Task::getName)
                .toList();
    }

    protected Project createProject(String name) {
        return projects(owner)
                .createProject(CreateProjectRequest.newBuilder().setName(name).build());
    }

    protected Comment comment(Caller author, Task task, String text) {
        return comments(author)
                .addComment(AddCommentRequest.newBuilder()
                        .setTaskId(task.getId())
                        .setText(text)
                        .build());
    }

    /** How many documents of the collection belong to the owner's organization. */
    protected long stored(String collection) {
        return database.getCollection(collection).countDocuments(eq("orgId", owner.orgId()));
    }

    /** Waits until the queue has finished every job of the organization, after which no mail means none was sent. */
    protected void awaitQueue(String queue) {
        Waiting.await()
                .until(() -> database.getCollection(queue).countDocuments(eq("payload.orgId", owner.orgId())) == 0);
    }

    /** Waits until every notification of the organization is made, and every mail and push that is due has gone. */
    protected void awaitNotices() {
        Waiting.await()
                .until(() -> database.getCollection("tasks")
                                .countDocuments(and(eq("orgId", owner.orgId()), exists("events.id")))
                        == 0);
        List.of("events", "notices", "assignment_mails").forEach(this::awaitQueue);
        // A job that is being worked on has been tried, and is due again when its lease ends.
        Supplier<Bson> isDue = () -> or(lte("dueAt", clock.instant()), exists("firstTriedAt"));
        for (String queue : List.of("reminders", "notice_mails", "pushes", "morning_mails")) {
            Waiting.await()
                    .until(() -> database.getCollection(queue)
                                    .countDocuments(and(eq("payload.orgId", owner.orgId()), isDue.get()))
                            == 0);
        }
    }

    protected NotificationsGrpc.NotificationsBlockingStub notifications(Caller caller) {
        return callers.as(caller, NotificationsGrpc.newBlockingStub(channels.tasks()));
    }

    protected AttachmentsGrpc.AttachmentsBlockingStub attachments(Caller caller) {
        return callers.as(caller, AttachmentsGrpc.newBlockingStub(channels.tasks()));
    }

    /** It begins as a PNG does. */
    protected static byte[] image(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        System.arraycopy(HexFormat.of().parseHex("89504e470d0a1a0a"), 0, bytes, 0, 8);
        return bytes;
    }

    protected static NewAttachment.Builder fileOn(Task task, String name) {
        return NewAttachment.newBuilder().setTaskId(task.getId()).setName(name);
    }

    /** Sends all of the content, and leaves it to the test to end the call. */
    protected StreamObserver<UploadPart> beginUpload(
            Caller caller, NewAttachment.Builder file, byte[] content, CompletableFuture<Attachment> answer) {
        StreamObserver<UploadPart> parts =
                callers.as(caller, AttachmentsGrpc.newStub(channels.files())).uploadAttachment(completing(answer));
        parts.onNext(UploadPart.newBuilder().setAttachment(file).build());
        for (int start = 0; start < content.length; start += 65_536) {
            parts.onNext(UploadPart.newBuilder()
                    .setContent(ByteString.copyFrom(content, start, Math.min(65_536, content.length - start)))
                    .build());
        }
        return parts;
    }

    protected Attachment attach(Caller caller, NewAttachment.Builder file, byte[] content) {
        CompletableFuture<Attachment> answer = new CompletableFuture<>();
        beginUpload(caller, file, content, answer).onCompleted();
        return answer.join();
    }

    protected byte[] download(Caller caller, DownloadRequest.Builder request) {
        List<ByteString> parts = new ArrayList<>();
        attachments(caller).downloadAttachment(request.build()).forEachRemaining(part -> parts.add(part.getContent()));
        return ByteString.copyFrom(parts).toByteArray();
    }

    protected static DownloadRequest.Builder whole(Attachment file) {
        return DownloadRequest.newBuilder().setId(file.getId());
    }

    protected static <T> StreamObserver<T> completing(CompletableFuture<T> answer) {
        return new StreamObserver<>() {
            @Override
            public void onNext(T value) {
                answer.complete(value);
            }

            @Override
            public void onError(Throwable failure) {
                answer.completeExceptionally(failure);
            }

            @Override
            public void onCompleted() {}
        };
    }

    protected String archivedProject() {
        return projects(owner)
                .updateProject(UpdateProjectRequest.newBuilder()
                        .setId(createProject("Old").getId())
                        .setIsArchived(true)
                        .build())
                .getProject()
                .getId();
    }

    /** A project that only the owner sees. */
    protected String privateProject(String name) {
        return projects(owner)
                .createProject(CreateProjectRequest.newBuilder()
                        .setName(name)
                        .setIsPrivate(true)
                        .build())
                .getId();
    }

    protected static SetProjectMemberRequest.Builder membership(String projectId, Caller person, ProjectAccess access) {
        return SetProjectMemberRequest.newBuilder()
                .setProjectId(projectId)
                .setUserId(person.userId())
                .setAccess(access);
    }

    /** Gives the person back. Unspecified access takes them off the project. */
    protected Caller share(String projectId, Caller person, ProjectAccess access) {
        assertThat(projects(owner)
                        .setProjectMember(membership(projectId, person, access).build())
                        .hasProject())
                .isTrue();
        return person;
    }

    protected static TrashProjectRequest.Builder trash(String projectId) {
        return TrashProjectRequest.newBuilder().setId(projectId);
    }

    protected List<String> namesSeenBy(Caller caller) {
        return tasks(caller).listTasks(listOf(where()).build()).getTasksList().stream()
                .map(Task::getName)
                .toList();
    }

    /** Ready, so that it misses nothing from here on. */
    protected Listening<Change> watch(Caller caller) {
        Listening<Change> stream = new Listening<>(() -> callers.as(caller, LiveGrpc.newBlockingStub(channels.tasks()))
                .withDeadlineAfter(Duration.ofSeconds(30))
                .watchChanges(NOTHING));
        assertThat(stream.next(first -> true).hasReady()).isTrue();
        return stream;
    }

    protected static Change nextChange(Listening<Change> stream) {
        return stream.next(change -> !change.hasHeartbeat());
    }
}
