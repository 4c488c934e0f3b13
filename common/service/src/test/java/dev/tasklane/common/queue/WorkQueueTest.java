package dev.tasklane.common.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.store.TestDatabase;
import dev.tasklane.common.testing.TestClock;
import dev.tasklane.common.thread.Loops;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bson.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkQueueTest {
    public record Note(String text) {}

    private final MongoDatabase database = TestDatabase.create();
    private final TestClock clock = new TestClock();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<WorkQueue<Note>> replicas = new ArrayList<>();
    private final List<String> handled = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() throws InterruptedException {
        WorkQueue.stopAll(replicas);
        threads.shutdownNow();
    }

    @Test
    void replicasShareTheJobsAndHandleEachOnce() {
        List<WorkQueue<Note>> queues = List.of(replica(this::note), replica(this::note), replica(this::note));
        List<String> ids = IntStream.range(0, 90).mapToObj(Integer::toString).toList();

        ids.forEach(id -> queues.get(Integer.parseInt(id) % 3).add(id, new Note(id)));

        await().until(() -> database.getCollection("jobs").countDocuments(Filters.exists("dueAt")) == 0);
        assertThat(handled).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void aFinishedJobKeepsNoPayloadAndIsNotAddedAgain() {
        WorkQueue<Note> queue = replica(this::note);
        queue.add("a", new Note("secret"));
        await().until(() -> !stored("a").toJson().contains("secret"));

        queue.add("a", new Note("again"));
        queue.add("b", new Note("next"));

        await().until(() -> handled.contains("next"));
        assertThat(handled).containsExactly("secret", "next");
    }

    @Test
    void aJobIsAddedOnlyIfItsTransactionCommits() {
        WorkQueue<Note> queue = replica(this::note);

        assertThatThrownBy(() -> TestDatabase.transactions().run(session -> {
                    queue.add(session, "undone", new Note("undone"));
                    throw ErrorCode.CONFLICT.error();
                }))
                .isInstanceOf(TasklaneException.class);
        TestDatabase.transactions().run(session -> queue.add(session, "kept", new Note("kept")));

        await().until(() -> handled.contains("kept"));
        assertThat(stored("undone")).isNull();
    }

    @Test
    void aFailingJobIsRetriedAndAfterThreeDaysParkedWithItsReason() {
        replica(job -> {
                    throw new IllegalStateException("not sent", new IllegalStateException("mailbox full"));
                })
                .add("a", new Note("hello"));
        await().until(() -> stored("a").getInteger("attempts", 0) >= 2);
        assertThat(stored("a")).doesNotContainKey("parkedAt");

        clock.advance(Duration.ofDays(3));

        await().until(() -> stored("a").containsKey("parkedAt"));
        assertThat(stored("a").getString("reason")).contains("not sent", "mailbox full");
        assertThat(stored("a")).doesNotContainKey("dueAt");
    }

    @Test
    void aHopelessJobIsParkedAtOnce() {
        replica(job -> {
                    throw new HopelessJobException("no such mailbox", new IOException());
                })
                .add("a", new Note("hello"));

        await().until(() -> stored("a").containsKey("parkedAt"));
        assertThat(stored("a").getInteger("attempts")).isEqualTo(1);
    }

    @Test
    void theJobOfAWorkerThatDiedGoesToAnotherWhenItsLeaseEnds() {
        JobStore<Note> dying = store();
        dying.add(null, new Job<>("a", new Note("orphan")), clock.instant());
        assertThat(dying.claim(List.of())).isPresent();
        assertThat(store().claim(List.of())).isEmpty();

        clock.advance(JobStore.LEASE);
        replica(this::note);

        await().until(() -> handled.contains("orphan"));
    }

    @Test
    void aJobThatOutlastsItsFirstLeaseGoesToNoOtherReplica() {
        CompletableFuture<Void> finished = new CompletableFuture<>();
        replica(job -> {
                    note(job);
                    finished.join();
                })
                .add("a", new Note("slow"));
        await().until(() -> handled.contains("slow"));

        for (int third = 0; third < 4; third++) {
            Object leasedUntil = stored("a").get("dueAt");
            clock.advance(JobStore.LEASE.dividedBy(3));
            await().until(() -> !leasedUntil.equals(stored("a").get("dueAt")));
            assertThat(store().claim(List.of())).isEmpty();
        }
        finished.complete(null);

        await().until(() -> !stored("a").containsKey("dueAt"));
        assertThat(handled).containsExactly("slow");
    }

    @Test
    void aJobThatEndsWhileMongoDbIsBetweenPrimariesIsStillRecordedAsDone() {
        replica(job -> {
                    note(job);
                    TestDatabase.CLIENT.getDatabase("admin").runCommand(Document.parse("""
                            {configureFailPoint: "failCommand", mode: {times: 3},
                             data: {failCommands: ["update"], errorCode: 10107}}"""));
                })
                .add("a", new Note("sent"));

        await().until(() -> !stored("a").containsKey("dueAt"));
        assertThat(handled).containsExactly("sent");
    }

    @Test
    void noQueueTakesNewWorkWhileAnotherIsWaitedFor() throws Exception {
        CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
        WorkQueue<Note> slow = new WorkQueue<>(
                "slow",
                new JobStore<>(database, "slow", Note.class, clock),
                job -> {
                    note(job);
                    mayEnd.join();
                },
                threads,
                clock);
        slow.start(new Loops());
        slow.add("a", new Note("in hand"));
        await().until(() -> handled.contains("in hand"));
        WorkQueue<Note> other = replica(this::note);
        replicas.clear();
        FutureTask<Void> stop = new FutureTask<>(() -> {
            WorkQueue.stopAll(List.of(slow, other));
            return null;
        });
        Thread stopping = new Thread(stop);
        stopping.start();
        await().until(() -> stopping.getState() == Thread.State.TIMED_WAITING);

        other.add("b", new Note("too late"));

        await().during(Duration.ofMillis(500)).until(() -> !handled.contains("too late"));
        mayEnd.complete(true);
        stop.get();
    }

    private void note(Job<Note> job) {
        handled.add(job.payload().text());
    }

    private JobStore<Note> store() {
        return new JobStore<>(database, "jobs", Note.class, clock);
    }

    private WorkQueue<Note> replica(Consumer<Job<Note>> handler) {
        WorkQueue<Note> queue = new WorkQueue<>("jobs", store(), handler, threads, clock);
        queue.start(new Loops());
        replicas.add(queue);
        return queue;
    }

    private Document stored(String id) {
        return database.getCollection("jobs").find(Filters.eq(id)).first();
    }
}
