package dev.tasklane.common.serve;

import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;

/** Hands the results of {@link Calls} to grpc-java, for endpoints that are not on Mutiny's interfaces. */
public final class Answers {
    private Answers() {}

    public static <T> void send(Uni<T> result, StreamObserver<T> answer) {
        result.toMulti().subscribe().with(answer::onNext, answer::onError, answer::onCompleted);
    }

    public static <T> void stream(Multi<T> parts, StreamObserver<T> answer) {
        Cancellable sending = parts.subscribe().with(answer::onNext, answer::onError, answer::onCompleted);
        ((ServerCallStreamObserver<T>) answer).setOnCancelHandler(sending::cancel);
    }
}
