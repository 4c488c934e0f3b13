package dev.tasklane.tasks.calendar;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.nin;
import static com.mongodb.client.model.Filters.or;

import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * A user's open tasks with due dates as all-day events: those assigned to them, and their own that nobody has. Archived
 * projects are left out.
 */
@Singleton
class WriteFeed {
    private static final int MAX_EVENTS = 5_000;

    private final Feeds feeds;
    private final Tasks tasks;
    private final Projects projects;
    private final People people;
    private final URI url;

    WriteFeed(
            Feeds feeds,
            Tasks tasks,
            Projects projects,
            People people,
            @ConfigProperty(name = "tasklane.url", defaultValue = "http://localhost:8080") URI url) {
        this.feeds = feeds;
        this.tasks = tasks;
        this.projects = projects;
        this.people = people;
        this.url = url;
    }

    String run(String token) {
        Feeds.Feed feed = feeds.of(token)
                .filter(found -> people.contact(found.orgId(), found.userId()).isPresent())
                .orElseThrow(() -> ErrorCode.NOT_FOUND.error(
                        "This calendar address is not in use. Get a new one in your settings."));
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Tasklane//Tasks//EN");
        calendar.setExperimentalProperty("X-WR-CALNAME", "Tasklane");
        tasks.views()
                .find(and(
                        eq("orgId", feed.orgId()),
                        eq("trashed", false),
                        in(
                                "status",
                                TaskStatus.TASK_STATUS_TODO_VALUE,
                                TaskStatus.TASK_STATUS_IN_PROGRESS_VALUE,
                                TaskStatus.TASK_STATUS_REVIEW_VALUE),
                        nin("projectId", projects.archivedIds(feed.orgId())),
                        lt("due", StoredTask.NO_DUE_DATE),
                        or(
                                eq("assigneeId", feed.userId()),
                                and(exists("assigneeId", false), eq("createdBy", feed.userId())))))
                .hintString(TaskIndex.BY_DUE_DATE.hint())
                .sort(Sorts.descending("due"))
                .limit(MAX_EVENTS)
                .projection(Projections.include("id", "orgId", "name", "due", "version", "updatedAt"))
                .forEach(view -> calendar.addEvent(event(view.task())));
        return CalendarText.of(calendar);
    }

    private VEvent event(Task task) {
        LocalDate due = LocalDate.parse(task.getDueDate());
        VEvent event = new VEvent();
        event.setUid(task.getId() + "@" + task.getOrgId());
        event.setDateTimeStamp(Date.from(Instant.ofEpochMilli(task.getUpdatedAt())));
        event.setSequence((int) task.getVersion());
        event.setSummary(task.getName());
        event.setDateStart(new DateStart(day(due)));
        event.setDateEnd(new DateEnd(day(due.plusDays(1))));
        event.setTransparency(Transparency.transparent());
        String link = url.resolve("/tasks/" + task.getId() + "?org=" + task.getOrgId())
                .toString();
        event.setUrl(link);
        // Google Calendar does not show the URL.
        event.setDescription(link);
        return event;
    }

    private static ICalDate day(LocalDate day) {
        return new ICalDate(new DateTimeComponents(day.getYear(), day.getMonthValue(), day.getDayOfMonth()), false);
    }
}
