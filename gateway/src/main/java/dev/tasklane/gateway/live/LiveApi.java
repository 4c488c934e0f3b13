package dev.tasklane.gateway.live;

import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.selectedFieldsBelow;

import dev.tasklane.gateway.graphql.SignInRequired;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Subscription;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.util.Set;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;

/** Changes as they happen. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class LiveApi {
    private final Feeds feeds;

    LiveApi(Feeds feeds) {
        this.feeds = feeds;
    }

    @Subscription
    @Description("Each change to the tasks, projects and members that the caller can see.")
    public Multi<Change> changes(Context context) {
        Set<String> ofTask = selectedFieldsBelow(context, "task");
        return feeds.subscribe(exchange(context), ofTask.contains("project") || ofTask.contains("assignee"));
    }
}
