package dev.tasklane.common.testing;

import com.google.protobuf.Message;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.Failures;
import io.grpc.BindableService;
import io.grpc.MethodDescriptor;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.AbstractStub;
import io.grpc.stub.ClientCalls;
import io.quarkus.arc.Arc;
import jakarta.enterprise.inject.Any;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The answer to a call, or the code of its refusal, for tests that go through a contract's methods as a table. */
public record Outcome(@Nullable Object answer, @Nullable ErrorCode refusal) {

    /** Calls the method as whoever the stub is for. Of a stream, this is the first message. */
    @SuppressWarnings("unchecked") // The marshaller refuses a request of the wrong type.
    public static Outcome of(AbstractStub<?> stub, MethodDescriptor<?, ?> method, Message request) {
        try (var answers = new Listening<>(() -> ClientCalls.blockingServerStreamingCall(
                stub.getChannel(), (MethodDescriptor<Message, Object>) method, stub.getCallOptions(), request))) {
            return new Outcome(answers.next(first -> true), null);
        } catch (StatusRuntimeException failure) {
            return new Outcome(
                    null, Failures.explain(failure).orElseThrow(() -> failure).code());
        }
    }

    /** Every method that the service under test serves, by its bare name such as {@code GetTask}. Health is left out. */
    public static Map<String, MethodDescriptor<?, ?>> servedMethods() {
        return Arc.container().select(BindableService.class, Any.Literal.INSTANCE).stream()
                .filter(service -> !service.getClass().getName().contains("StandIn"))
                .flatMap(service -> service.bindService().getServiceDescriptor().getMethods().stream())
                .filter(method -> !String.valueOf(method.getServiceName()).endsWith(".Health"))
                .collect(Collectors.toMap(MethodDescriptor::getBareMethodName, method -> method));
    }
}
