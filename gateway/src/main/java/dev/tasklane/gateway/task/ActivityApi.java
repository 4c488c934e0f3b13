package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.team.Member;
import dev.tasklane.gateway.team.People;
import dev.tasklane.proto.ActivityList;
import dev.tasklane.proto.MutinyTasksGrpc;
import dev.tasklane.proto.TaskSlice;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;

/** The history of a task. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
// SmallRye registers only the classes that have a top-level field.
@RegisterForReflection
public class ActivityApi {
    @DefaultNonNull
    @Description("One entry in a task's history.")
    public record Activity(
            @Description("Who made the change. None once they have left.") @Nullable
            Member actor,

            @Description("When it was made.") long at,

            @Description(
                    "The field that changed, a kind of relation, or one of created, deleted, restored and skipped.")
            String field,

            @Description("The value before, cut to 500 characters. For a list, what was removed.") @Nullable
            String from,

            @Description("The value after, cut to 500 characters. For a list, what was added.") @Nullable
            String to) {
        static Activity of(dev.tasklane.proto.Activity entry, Map<String, Member> actors) {
            return new Activity(
                    actors.get(entry.getActorId()),
                    entry.getAt(),
                    entry.getField(),
                    orNull(entry.hasFrom(), entry.getFrom()),
                    orNull(entry.hasTo(), entry.getTo()));
        }
    }

    private final MutinyTasksGrpc.MutinyTasksStub tasks;
    private final People people;

    ActivityApi(Channels channels, People people) {
        this.tasks = MutinyTasksGrpc.newMutinyStub(channels.tasks());
        this.people = people;
    }

    @Description("From the latest change back.")
    public Uni<List<@NonNull Activity>> activity(
            Context context,
            @Source Task task,
            @Description("How many entries to return, from 1 to 1,000.") @DefaultValue("50") @Nullable Integer limit,
            @Description("How many to skip.") @DefaultValue("0") @Nullable Integer offset) {
        return on(context, tasks)
                .listActivity(TaskSlice.newBuilder()
                        .setTaskId(task._id())
                        .setLimit(Objects.requireNonNullElse(limit, 50))
                        .setOffset(Objects.requireNonNullElse(offset, 0))
                        .build())
                .map(ActivityList::getEntriesList)
                .chain(entries -> people.findOrOmit(
                                exchange(context), entries.stream().map(entry -> entry.getActorId()))
                        .map(actors -> entries.stream()
                                .map(entry -> Activity.of(entry, actors))
                                .toList()));
    }
}
