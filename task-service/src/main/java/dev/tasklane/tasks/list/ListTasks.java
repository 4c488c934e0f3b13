package dev.tasklane.tasks.list;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.LongReads;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Finds a page of tasks, and counts them all. */
@Singleton
public class ListTasks {
    private static final int MAX_LIMIT = 1_000;

    private final Tasks tasks;
    private final Planner planner;
    private final LongReads longReads;
    private final Visibilities visibilities;
    private final RecentPages recentPages;

    ListTasks(Visibilities visibilities, Tasks tasks, Planner planner, LongReads longReads, RecentPages recentPages) {
        this.visibilities = visibilities;
        this.tasks = tasks;
        this.planner = planner;
        this.longReads = longReads;
        this.recentPages = recentPages;
    }

    public TaskPage run(Caller caller, ListTasksRequest request) {
        if (request.getLimit() < 0 || request.getLimit() > MAX_LIMIT) {
            throw invalidInput("limit", "The limit must be from 0 to 1,000.");
        }
        if (request.getOffset() < 0 || request.getOffset() > Integer.MAX_VALUE) {
            throw invalidInput("offset", "The offset must be from 0 to 2,147,483,647.");
        }
        if (request.hasCountUpTo() && request.getCountUpTo() < 1) {
            throw invalidInput("countUpTo", "The limit of a count must be at least 1.");
        }
        TaskPage page = PageQuery.hasLongTexts(request) ? longPage(caller, request) : shortPage(caller, request);
        longReads.awaitTurnToSend(page.getSerializedSize());
        return page;
    }

    private TaskPage shortPage(Caller caller, ListTasksRequest request) {
        PageQuery query = query(caller, request);
        return query.answer(query.read());
    }

    /** If the same was asked lately, the database only lists the page, and the tasks that are unchanged are not read again. */
    private TaskPage longPage(Caller caller, ListTasksRequest request) {
        Optional<List<Task>> recent = recentPages.tasksOf(caller.orgId(), request);
        if (recent.isEmpty()) {
            PageQuery inTurn = queryInTurn(caller, request);
            return keepAndAnswer(inTurn, inTurn.read());
        }
        PageQuery query = query(caller, request);
        Listing listing = new Listing(query.readStamps(), recent.get());
        Optional<Rows> unchanged = listing.rows();
        if (unchanged.isPresent()) {
            return query.answer(unchanged.get());
        }
        PageQuery inTurn = queryInTurn(caller, request);
        return keepAndAnswer(inTurn, listing.completedBy(inTurn).orElseGet(inTurn::read));
    }

    private TaskPage keepAndAnswer(PageQuery query, Rows rows) {
        recentPages.keep(query, rows);
        return query.answer(rows);
    }

    /** Made after the wait, during which a project may have been made private. */
    private PageQuery queryInTurn(Caller caller, ListTasksRequest request) {
        longReads.awaitTurn(caller.orgId());
        return query(caller, request);
    }

    private PageQuery query(Caller caller, ListTasksRequest request) {
        Visibility visibility = visibilities.of(caller);
        return new PageQuery(tasks, visibility, planner.plan(visibility, request), request);
    }
}
