package dev.tasklane.tasks.transfer.value;

import dev.tasklane.tasks.input.Limits;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** A date as it was written, with its time and offset if it had them. */
public record Moment(
        LocalDate day, LocalTime time, @Nullable ZoneOffset offset, boolean isYearAssumed) {
    public boolean hasTime() {
        return !time.equals(LocalTime.MIDNIGHT);
    }

    /** What calendar and clock show in that zone at this instant. The last day, which stands for never, does not roll over. */
    public Moment localIn(ZoneId zone) {
        ZonedDateTime local = in(zone);
        return offset == null || local.toLocalDate().isAfter(Limits.LAST_DAY)
                ? this
                : new Moment(local.toLocalDate(), local.toLocalTime(), null, isYearAssumed);
    }

    /** The day alone. */
    public Moment withoutTime() {
        return new Moment(day, LocalTime.MIDNIGHT, null, isYearAssumed);
    }

    /** Without an offset of its own it is taken to be in this zone. */
    public ZonedDateTime in(ZoneId zone) {
        return day.atTime(time).atZone(offset == null ? zone : offset).withZoneSameInstant(zone);
    }
}
