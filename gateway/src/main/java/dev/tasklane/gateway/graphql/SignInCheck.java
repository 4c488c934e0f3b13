package dev.tasklane.gateway.graphql;

import dev.tasklane.gateway.access.Identity;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.Subscription;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.lang.reflect.Method;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;

/** Checks the token before a resolver runs. That may take a call to auth-service, so the resolver starts afterwards. */
@Interceptor
@SignInRequired
@Priority(Interceptor.Priority.APPLICATION)
class SignInCheck {

    @AroundInvoke
    Object check(InvocationContext call) throws Exception {
        Method method = call.getMethod();
        if (!isResolver(method) || method.isAnnotationPresent(Public.class)) {
            return call.proceed();
        }
        Uni<Identity> signedIn =
                Resolving.exchange((Context) call.getParameters()[0]).authenticate();
        Uni<Object> result = signedIn.map(Unchecked.function(identity -> call.proceed()));
        return method.getReturnType() == Multi.class
                ? result.onItem().transformToMulti(events -> (Multi<?>) events)
                : result.chain(answer -> (Uni<?>) answer);
    }

    /** A {@code @Source} method runs only below one of these. */
    private static boolean isResolver(Method method) {
        return method.isAnnotationPresent(Query.class)
                || method.isAnnotationPresent(Mutation.class)
                || method.isAnnotationPresent(Subscription.class);
    }
}
