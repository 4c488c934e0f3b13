package dev.tasklane.tasks.calendar;

import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.DUE_TIME;
import static dev.tasklane.tasks.task.TaskFields.DUE_TIME_ZONE;
import static dev.tasklane.tasks.task.TaskFields.NAME;
import static dev.tasklane.tasks.task.TaskFields.UPDATED_AT;
import static dev.tasklane.tasks.task.TaskFields.VERSION;

import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.DueTasks;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A user's {@link DueTasks} as events, all-day ones unless they have a time. */
@Singleton
class WriteFeed {
    /** iCalendar's years have four digits, so an event has to end within 9999 in every time zone. */
    private static final String DUE_BEFORE = Limits.LAST_DAY.minusDays(1).toString();

    private static final int MAX_EVENTS = 5_000;
    private static final Duration TIMED_EVENT = Duration.ofMinutes(30);

    private final Feeds feeds;
    private final Tasks tasks;
    private final Visibilities visibilities;
    private final People people;
    private final URI url;

    WriteFeed(
            Feeds feeds,
            Tasks tasks,
            Visibilities visibilities,
            People people,
            @ConfigProperty(name = "tasklane.url", defaultValue = "http://localhost:8080") URI url) {
        this.feeds = feeds;
        this.tasks = tasks;
        this.visibilities = visibilities;
        this.people = people;
        this.url = url;
    }

    String run(String token) {
        Visibility visibility = feeds.of(token)
                .flatMap(feed -> people.withAccess(feed.orgId(), feed.userId())
                        .map(reader -> visibilities.of(feed.orgId(), feed.userId(), reader.getRole())))
                .orElseThrow(() -> ErrorCode.NOT_FOUND.error(
                        "This calendar address is not in use. Get a new one in your settings."));
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Tasklane//Tasks//EN");
        calendar.setExperimentalProperty("X-WR-CALNAME", "Tasklane");
        tasks.scan(visibility, DueTasks.of(visibility, DUE_BEFORE))
                .sort(Sorts.descending(DUE_DATE.path()))
                .limit(MAX_EVENTS)
                .projection(TaskDocument.projection(
                        List.of(), List.of(NAME, DUE_DATE, DUE_TIME, DUE_TIME_ZONE, VERSION, UPDATED_AT)))
                .forEach(stored -> calendar.addEvent(event(stored.task())));
        return CalendarText.of(calendar);
    }

    private VEvent event(Task task) {
        LocalDate due = LocalDate.parse(task.getDueDate());
        VEvent event = new VEvent();
        event.setUid(task.getId() + "@" + task.getOrgId());
        event.setDateTimeStamp(Date.from(Instant.ofEpochMilli(task.getUpdatedAt())));
        event.setSequence((int) task.getVersion());
        event.setSummary(task.getName());
        if (task.hasDueTime()) {
            Instant start = due.atTime(LocalTime.parse(task.getDueTime()))
                    .atZone(ZoneId.of(task.getDueTimeZone()))
                    .toInstant();
            event.setDateStart(Date.from(start));
            event.setDateEnd(Date.from(start.plus(TIMED_EVENT)));
        } else {
            event.setDateStart(new DateStart(day(due)));
            event.setDateEnd(new DateEnd(day(due.plusDays(1))));
        }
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
