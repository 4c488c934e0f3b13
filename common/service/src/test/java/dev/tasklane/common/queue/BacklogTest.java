package dev.tasklane.common.queue;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.store.TestDatabase;
import dev.tasklane.common.testing.TestClock;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class BacklogTest {
    public record Note(String text) {}

    private final MongoDatabase database = TestDatabase.create();
    private final TestClock clock = new TestClock();
    private final JobStore<Note> jobs = new JobStore<>(database, "jobs", Note.class, clock);
    private final Backlog.Outage outage = new Backlog.Outage();
    private final Backlog backlog = new Backlog(database, "jobs", outage, clock);

    @Test
    void aJobForLaterIsNotWaiting() {
        add("soon", Duration.ofMinutes(1));
        add("nextWeek", Duration.ofDays(7));

        assertThat(backlog.read()).isEqualTo(new Backlog.Reading(0, 0, 0));
    }

    @Test
    void aJobThatKeepsFailingAgesFromItsFirstTry() {
        add("failing", Duration.ZERO);
        jobs.retry(jobs.claim(List.of()).orElseThrow(), Duration.ofMinutes(10), "no server");
        clock.advance(Duration.ofMinutes(5));
        add("new", Duration.ZERO);

        assertThat(backlog.read().waiting()).isEqualTo(2);
        assertThat(backlog.read().oldestSeconds()).isBetween(300.0, 360.0);
    }

    @Test
    void finishedAndParkedJobsNoLongerWait() {
        add("good", Duration.ZERO);
        add("bad", Duration.ZERO);
        jobs.finish(jobs.claim(List.of()).orElseThrow());
        jobs.park(jobs.claim(List.of()).orElseThrow(), "no such mailbox");

        assertThat(backlog.read()).isEqualTo(new Backlog.Reading(0, 0, 1));
    }

    @Test
    void afterOneQueueHasWaitedInVainTheOthersDoNotAskForAWhile() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                MongoClient down = MongoClients.create("mongodb://127.0.0.1:" + silent.getLocalPort())) {
            assertThat(new Backlog(down.getDatabase("down"), "jobs", outage, clock)
                            .read()
                            .waiting())
                    .isNaN();
            assertThat(backlog.read().waiting()).isNaN();
        }

        clock.advance(Duration.ofSeconds(5));
        assertThat(backlog.read().waiting()).isZero();
    }

    private void add(String id, Duration dueIn) {
        jobs.add(null, new Job<>(id, new Note(id)), clock.instant().plus(dueIn));
    }
}
