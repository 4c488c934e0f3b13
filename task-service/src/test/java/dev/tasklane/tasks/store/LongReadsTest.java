package dev.tasklane.tasks.store;

import static dev.tasklane.common.testing.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Context;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongReadsTest {
    private final LongReads reads = new LongReads(8);

    @Test
    void anOrganizationsFifthCallWaitsForOneOfItsOwnAndKeepsNobodyElseWaiting() {
        List<Context.CancellableContext> underWay = fourCallsOf("busy");

        Future<?> fifth = waiting(() -> callOf("busy"));
        callOf("other");

        assertThat(fifth).isNotDone();
        underWay.get(0).close();
        assertThat(fifth).succeedsWithin(Duration.ofSeconds(10));
    }

    @Test
    void whenAllTurnsAreTakenAnyCallWaitsForOneToEnd() {
        List<Context.CancellableContext> underWay = fourCallsOf("one");
        fourCallsOf("two");

        Future<?> ninth = waiting(() -> callOf("three"));

        underWay.get(0).close();
        assertThat(ninth).succeedsWithin(Duration.ofSeconds(10));
    }

    @Test
    void aThirdLargePageWaitsToBeSentAndASmallOneDoesNot() {
        Runnable sendLarge = () -> reads.awaitTurnToSend(8 << 20);
        Context.CancellableContext first = inCall(sendLarge);
        inCall(sendLarge);

        Future<?> third = waiting(() -> inCall(sendLarge));
        inCall(() -> reads.awaitTurnToSend(100_000));

        first.close();
        assertThat(third).succeedsWithin(Duration.ofSeconds(10));
    }

    private List<Context.CancellableContext> fourCallsOf(String orgId) {
        return IntStream.range(0, 4).mapToObj(number -> callOf(orgId)).toList();
    }

    private Context.CancellableContext callOf(String orgId) {
        return inCall(() -> reads.awaitTurn(orgId));
    }

    private static Context.CancellableContext inCall(Runnable work) {
        Context.CancellableContext call = Context.current().withCancellation();
        call.run(work);
        return call;
    }

    private static Future<?> waiting(Runnable work) {
        FutureTask<?> call = new FutureTask<>(work, null);
        Thread thread = new Thread(call);
        thread.start();
        await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        return call;
    }
}
