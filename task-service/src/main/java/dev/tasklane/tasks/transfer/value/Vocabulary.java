package dev.tasklane.tasks.transfer.value;

import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.search.Words;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that other tools and their users have for our values, in several languages. */
public final class Vocabulary {
    private static final int MAX_LENGTH = 500;
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NUMBERING = Pattern.compile("^\\d+");
    private static final Pattern PERCENT = Pattern.compile("(100|\\d\\d?)(?:[.,]\\d+)? ?%");
    private static final Pattern RANK = Pattern.compile("p?([1-5])([.,]0+)?(e\\+?0+)?");

    private static final Map<String, TaskStatus> STATUSES = byWord(
            Map.of(
                    TaskStatus.TASK_STATUS_TODO,
                    "to do, to dos, open, new, backlog, not started, reopened, selected for development, needs action, offen, neu, zu erledigen, aufgaben, nicht begonnen, à faire, ouvert, por hacer, tareas por hacer, pendiente, a fazer, da fare, te doen, к выполнению, 해야 할 일",
                    TaskStatus.TASK_STATUS_IN_PROGRESS,
                    "in progress, doing, started, wip, work in progress, ongoing, active, in development, working on it, in arbeit, in bearbeitung, wird ausgeführt, en cours, en curso, en progreso, em andamento, fazendo, in corso, bezig, в работе, in process, 진행 중",
                    TaskStatus.TASK_STATUS_REVIEW,
                    "review, in review, code review, needs review, under review, ready for review, to review, reviewing, prüfung, in prüfung, wird überprüft, en revue, revue en cours, revisión, en revisión, em revisão, in revisione",
                    TaskStatus.TASK_STATUS_DONE,
                    "done, complete, completed, finished, closed, resolved, erledigt, fertig, abgeschlossen, geschlossen, terminé, terminée, terminé(e), fait, fini, hecho, finalizada, completado, concluído, feito, fatto, completato, klaar, gereed, готово, listo, resuelta, 완료"));

    private static final List<String> ABANDONED =
            bareList("canceled, cancelled, duplicate, won't do, won't fix, not planned, rejected, abgebrochen");
    private static final Map<String, Priority> PRIORITIES = byWord(Map.of(
            Priority.PRIORITY_NONE, "none, no priority, keine, aucune, ninguna",
            Priority.PRIORITY_LOW,
                    "low, lowest, minor, trivial, niedrig, niedrigste, sehr niedrig, gering, basse, faible, baja, baixa, bassa, laag",
            Priority.PRIORITY_MEDIUM, "medium, normal, mittel, moyenne, media, gemiddeld",
            Priority.PRIORITY_HIGH, "high, major, important, hoch, wichtig, haute, élevée, alta, hoog",
            Priority.PRIORITY_URGENT,
                    "urgent, highest, critical, blocker, dringend, höchste, sehr hoch, kritisch, critique, urgente"));
    private static final Map<String, Boolean> ANSWERS = byWord(Map.of(
            true, "true, yes, y, x, 1, done, completed, wahr, ja, vrai, oui, verdadero, sí, sim",
            false, "false, no, n, 0, open, falsch, nein, faux, non, falso, não"));
    private static final Map<String, DayOfWeek> WEEKDAYS = byWord(Map.of(
            DayOfWeek.MONDAY, "monday, mon, montag, mo",
            DayOfWeek.TUESDAY, "tuesday, tue, tues, dienstag, di",
            DayOfWeek.WEDNESDAY, "wednesday, wed, mittwoch, mi",
            DayOfWeek.THURSDAY, "thursday, thu, thur, thurs, donnerstag, do",
            DayOfWeek.FRIDAY, "friday, fri, freitag, fr",
            DayOfWeek.SATURDAY, "saturday, sat, samstag, sa",
            DayOfWeek.SUNDAY, "sunday, sun, sonntag, so"));

    private Vocabulary() {}

    /** Without case, accents, spaces, punctuation or emoji. */
    public static String bare(String text) {
        return DECORATION.matcher(fold(text)).replaceAll("");
    }

    /** Empty for what is too long to be one of our words: folding can make a text many times longer. */
    static String fold(String text) {
        return text.length() > MAX_LENGTH ? "" : Words.fold(text);
    }

    /** Turns lists of words, with commas between them, into a table that {@link #bare} words are looked up in. */
    private static <T> Map<String, T> byWord(Map<T, String> words) {
        Map<String, T> meanings = new HashMap<>();
        words.forEach((meaning, list) -> bareList(list).forEach(word -> meanings.put(word, meaning)));
        return Map.copyOf(meanings);
    }

    public static List<String> bareList(String withCommas) {
        return Arrays.stream(withCommas.split(",")).map(Vocabulary::bare).toList();
    }

    public static Optional<TaskStatus> status(String name) {
        return Optional.ofNullable(STATUSES.get(NUMBERING.matcher(bare(name)).replaceFirst("")));
    }

    /** Whether the word says that the work has ended without being done. */
    public static boolean isAbandoned(String status) {
        return ABANDONED.contains(bare(status));
    }

    /** For a share of the work, such as 50%. */
    public static Optional<TaskStatus> progress(String share) {
        Matcher percent = PERCENT.matcher(share);
        if (!percent.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (percent.group(1)) {
                    case "0" -> TaskStatus.TASK_STATUS_TODO;
                    case "100" -> TaskStatus.TASK_STATUS_DONE;
                    default -> TaskStatus.TASK_STATUS_IN_PROGRESS;
                });
    }

    public static Optional<Priority> priority(String name) {
        return Optional.ofNullable(PRIORITIES.get(bare(name)));
    }

    /** A priority that is written as a number, of which 1 is the highest. */
    public static Optional<Priority> rankedPriority(String number, Priority lowest) {
        Matcher rank = RANK.matcher(fold(number));
        return !rank.matches()
                ? Optional.empty()
                : Optional.of(
                        switch (rank.group(1)) {
                            case "1" -> Priority.PRIORITY_URGENT;
                            case "2" -> Priority.PRIORITY_HIGH;
                            case "3" -> Priority.PRIORITY_MEDIUM;
                            default -> lowest;
                        });
    }

    public static Optional<Boolean> answer(String text) {
        return text.length() == 1 && "✓✔✅☑".contains(text)
                ? Optional.of(true)
                : Optional.ofNullable(ANSWERS.get(bare(text)));
    }

    static Optional<DayOfWeek> weekday(String name) {
        return Optional.ofNullable(WEEKDAYS.get(name));
    }
}
