package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.selectedFields;

import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.project.Project;
import dev.tasklane.gateway.project.ProjectLookup;
import dev.tasklane.gateway.team.Member;
import dev.tasklane.gateway.team.People;
import dev.tasklane.proto.MaybeTask;
import io.smallrye.graphql.api.Context;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins tasks with their projects and assignees: at most two calls for any number, and none unless they are selected. */
@Singleton
public class TaskAssembler {
    private final ProjectLookup projects;
    private final People people;

    TaskAssembler(ProjectLookup projects, People people) {
        this.projects = projects;
        this.people = people;
    }

    public Uni<List<Task>> all(Context context, Set<String> selected, List<dev.tasklane.proto.Task> tasks) {
        Exchange exchange = exchange(context);
        exchange.answerSize().add(tasks);
        Set<String> projectIds = new HashSet<>();
        Set<String> assigneeIds = new HashSet<>();
        for (dev.tasklane.proto.Task task : tasks) {
            if (task.hasProjectId() && selected.contains("project")) {
                projectIds.add(task.getProjectId());
            }
            if (task.hasAssigneeId() && selected.contains("assignee")) {
                assigneeIds.add(task.getAssigneeId());
            }
        }
        if (projectIds.isEmpty() && assigneeIds.isEmpty()) {
            return Uni.createFrom().item(join(tasks, Map.of(), Map.of()));
        }
        return Uni.combine()
                .all()
                .unis(projects.find(exchange, projectIds), people.findOrOmit(exchange, assigneeIds.stream()))
                .with((projectsById, membersById) -> join(tasks, projectsById, membersById));
    }

    Uni<Task> one(Context context, dev.tasklane.proto.Task task) {
        return all(context, selectedFields(context), List.of(task)).map(assembled -> assembled.get(0));
    }

    /** Gives null for no task. */
    public Uni<Task> maybe(Context context, Uni<MaybeTask> answer) {
        return answer.chain(maybe -> maybe.hasTask()
                ? one(context, maybe.getTask())
                : Uni.createFrom().nullItem());
    }

    private static List<Task> join(
            List<dev.tasklane.proto.Task> tasks, Map<String, Project> projects, Map<String, Member> members) {
        return tasks.stream()
                .map(task -> Task.of(task, projects.get(task.getProjectId()), members.get(task.getAssigneeId())))
                .toList();
    }
}
