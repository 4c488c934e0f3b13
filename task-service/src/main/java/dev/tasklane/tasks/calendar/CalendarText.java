package dev.tasklane.tasks.calendar;

import biweekly.Biweekly;
import biweekly.ICalendar;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** Writes a calendar with lines of at most 75 octets, as RFC 5545 asks. The library would count characters. */
final class CalendarText {
    private static final int MAX_OCTETS = 75;
    private static final String FOLD = "\r\n ";

    private CalendarText() {}

    static String of(ICalendar calendar) {
        return Biweekly.write(calendar)
                .foldLines(false)
                .go()
                .lines()
                .map(CalendarText::fold)
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    private static String fold(String line) {
        StringBuilder folded = new StringBuilder();
        int octets = 0;
        for (int codePoint : line.codePoints().toArray()) {
            int size = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > MAX_OCTETS) {
                folded.append(FOLD);
                octets = 1;
            }
            folded.appendCodePoint(codePoint);
            octets += size;
        }
        return folded.toString();
    }
}
