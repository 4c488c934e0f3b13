package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.set;
import static dev.tasklane.proto.TaskSort.Field.FIELD_NAME;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.FieldMask;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Samples;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.StringFilters;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.tasks.SentCommands;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.LongReads;
import dev.tasklane.tasks.task.Tasks;
import io.grpc.Context;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bson.BsonDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecentPagesTest extends TaskServiceFixture {
    @Inject
    SentCommands sent;

    @Inject
    LongReads longReads;

    @Inject
    Tasks stored;

    @Inject
    Planner planner;

    @Inject
    Visibilities visibilities;

    private final ListTasksRequest.Builder everything = listOf(where());

    @BeforeEach
    void leaveTheMinuteThatOtherTestsMayHaveUsedUp() {
        clock.advance(Duration.ofMinutes(1));
    }

    @Test
    void aPageThatIsAskedForAgainReadsNoDescription() {
        seed(3, (task, number) -> task.setDescription("Text"));
        TaskPage first = page(everything.setLimit(2).setWithTotal(true));

        assertThat(readsOfDescriptions(() -> assertThat(page(everything)).isEqualTo(first)))
                .isEmpty();
    }

    @Test
    void onlyTheTasksThatHaveChangedAreReadAgainAndOnlyOnce() {
        Task same = create("Same");
        Task changed = create("Before");
        page(everything);
        update(change(changed).setName("After"));

        List<BsonDocument> reads = readsOfDescriptions(() -> {
            assertThat(names(where())).containsExactly("Same", "After");
            assertThat(names(where())).containsExactly("Same", "After");
        });

        assertThat(reads)
                .singleElement()
                .satisfies(read ->
                        assertThat(read.toJson()).contains(changed.getId()).doesNotContain(same.getId()));
    }

    @Test
    void afterAnyEditAPageIsWhatAFirstReadGives() {
        Samples samples = new Samples(22);
        List<Task> all = new ArrayList<>(seed(12, (task, number) -> task.setDescription("Seeded")));
        String project = createProject("Elsewhere").getId();
        List<Consumer<Task>> edits = List.of(
                task -> update(change(task).setName(samples.text("abc", 4) + "!")),
                task -> update(change(task).setDescription(samples.text("abc ", 20))),
                task -> update(change(task).setProjectId(project)),
                task -> comment(owner, task, "Hello"),
                task -> all.add(create(named(samples.text("abc", 4) + "?"))),
                task -> {
                    delete(task);
                    all.remove(task);
                });
        // Without the fields of the stamp, which the service then has to add by itself.
        ListTasksRequest.Builder request = listOf(where().setInInbox(true), by(FIELD_NAME, false))
                .setReadMask(FieldMask.newBuilder().addPaths("description").addPaths("comment_count"))
                .setLimit(6)
                .setWithTotal(true);

        for (int step = 0; step < 40; step++) {
            samples.oneOf(edits).accept(samples.oneOf(all));

            // A filter that excludes no task makes it a request that was never asked before.
            ListTasksRequest.Builder neverAsked = request.clone()
                    .mergeFilters(where().setId(StringFilters.newBuilder().setNe("none" + step))
                            .build());
            assertThat(page(request)).as("step %d", step).isEqualTo(page(neverAsked));
        }
    }

    @Test
    void aKeptPageThatOutgrowsTheLimitEndsWhereAFirstReadWould() {
        String longText = "x".repeat(50_000);
        seed(4, (task, number) -> task.setName("Kept").setDescription(longText));
        ListTasksRequest.Builder request =
                listOf(where(), by(FIELD_NAME, false)).setLimit(1_000);
        page(request);

        // Together with the kept ones, but not alone, these take more than 8 MiB.
        seed(
                166,
                (task, number) -> task.setId("added" + number).setName("Added").setDescription(longText));
        TaskPage grown = page(request);

        assertThat(grown.getTasksCount()).isEqualTo(168);
        assertThat(grown.hasNextCursor()).isTrue();
    }

    @Test
    void aPageThatSomeoneElseWasGivenShowsNothingHidden() {
        String secret = privateProject("Secret");
        Caller colleague = teammate(Role.MEMBER);
        create("Open");
        create(named("Hidden").setProjectId(secret));

        assertThat(namesSeenBy(owner)).containsExactly("Open", "Hidden");
        assertThat(namesSeenBy(colleague)).containsExactly("Open");
        assertThat(namesSeenBy(stranger())).isEmpty();

        share(secret, colleague, ProjectAccess.PROJECT_ACCESS_READ);
        assertThat(namesSeenBy(colleague)).containsExactly("Open", "Hidden");

        share(secret, colleague, ProjectAccess.PROJECT_ACCESS_UNSPECIFIED);
        assertThat(namesSeenBy(colleague)).containsExactly("Open");
    }

    @Test
    void aNewTaskIsNotMistakenForTheOneThatHadItsIdAndNumber() {
        seed(1, (task, number) -> task.setId("reused").setName("Old"));
        assertThat(names(where())).containsExactly("Old");

        database.getCollection("tasks").deleteOne(Keys.one(owner.orgId(), "reused"));
        seed(1, (task, number) -> task.setId("reused").setName("New"));

        assertThat(names(where())).containsExactly("New");
    }

    @Test
    void aNumberThatAMigrationGivesShowsAtOnce() {
        seed(1, (task, number) -> task.setNumber(0));
        page(everything);

        database.getCollection("tasks").updateOne(eq("orgId", owner.orgId()), set("number", 7L));

        assertThat(page(everything).getTasks(0).getNumber()).isEqualTo(7);
    }

    @Test
    void aTaskThatChangesAfterItWasListedIsNotPutIntoThatListing() {
        Task task = create("Listed");
        PageQuery query = queryOf(everything.build());
        Listing listing = new Listing(query.readStamps(), List.of());

        delete(task);

        assertThat(listing.completedBy(query)).isEmpty();
    }

    @Test
    void anUnchangedPageNeedsNoTurnAmongTheLongReads() {
        create("Kept");
        page(everything);

        try (Context.CancellableContext others = Context.ROOT.withCancellation()) {
            others.run(() -> IntStream.range(0, 4).forEach(turn -> longReads.awaitTurn(owner.orgId())));

            assertThat(names(where())).containsExactly("Kept");
        }
    }

    @Test
    void aLargePageAndOneWithAPatternAreReadWholeEachTime() {
        seed(6, (task, number) -> task.setDescription("x".repeat(50_000)));
        ListTasksRequest.Builder withPattern =
                listOf(where().setName(StringFilters.newBuilder().setRegex("^1")));

        for (ListTasksRequest.Builder request : List.of(everything, withPattern)) {
            page(request);
            assertThat(readsOfDescriptions(() -> page(request))).hasSize(1);
        }
    }

    @Test
    void onceNewPagesHaveFilledTheCacheTheNextIsKeptOnlyAMinuteLater() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        InstantSource time = now::get;
        RecentPages pages = new RecentPages(time.withZone(ZoneOffset.UTC));
        Rows large = new Rows(
                List.of(Task.newBuilder().setDescription("x".repeat(250_000)).build()), false);
        Rows small = new Rows(List.of(Task.getDefaultInstance()), false);
        PageQuery next = queryOf(everything.build());
        for (int offset = 1; offset <= 200; offset++) {
            pages.keep(queryOf(everything.clone().setOffset(offset).build()), large);
        }

        pages.keep(next, small);
        assertThat(pages.tasksOf(owner.orgId(), next.request())).isEmpty();

        now.set(Instant.EPOCH.plusSeconds(60));
        pages.keep(next, small);
        assertThat(pages.tasksOf(owner.orgId(), next.request())).contains(small.tasks());
    }

    private PageQuery queryOf(ListTasksRequest request) {
        Visibility visibility = visibilities.of(owner);
        return new PageQuery(stored, visibility, planner.plan(visibility, request), request);
    }

    private List<BsonDocument> readsOfDescriptions(Runnable calls) {
        return sent.during(calls).stream()
                .filter(command ->
                        command.getDocument("projection", new BsonDocument()).containsKey("description"))
                .toList();
    }
}
