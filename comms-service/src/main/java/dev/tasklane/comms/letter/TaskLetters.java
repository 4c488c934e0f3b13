package dev.tasklane.comms.letter;

import dev.tasklane.common.Sha256;
import dev.tasklane.common.input.Texts;
import dev.tasklane.comms.wording.NewsWording;
import dev.tasklane.comms.wording.Wording;
import dev.tasklane.proto.MorningMail;
import dev.tasklane.proto.News;
import dev.tasklane.proto.NewsMail;
import dev.tasklane.proto.TaskMail;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The contents of mail about tasks. */
final class TaskLetters {
    private TaskLetters() {}

    static Content aboutOne(String key, TaskMail task) {
        return new Content(
                task.getIsOneOfMany() ? key + "Many" : key,
                NewsWording.path(task.getOrgId(), task.getTaskId()),
                List.of(task.getTaskName(), task.getActorName(), task.hasDueDate() ? task.getDueDate() : "–"),
                List.of(),
                thread(task.getOrgId(), task.getTaskId()));
    }

    /** News of a single task joins that task's thread, under a subject that stays the same. */
    static Content news(Wording wording, NewsMail mail) {
        Collection<List<News>> byTask = mail.getNewsList().stream()
                .collect(Collectors.groupingBy(News::getTaskId, LinkedHashMap::new, Collectors.toList()))
                .values();
        News first = mail.getNews(0);
        if (byTask.size() == 1) {
            return new Content(
                    "newsOfOne",
                    NewsWording.path(first),
                    List.of(first.getTaskName()),
                    List.of(new Content.Section("", "", linesOf(wording, mail.getNewsList()))),
                    thread(first.getOrgId(), first.getTaskId()));
        }
        return new Content(
                "newsOfMany",
                "/notifications?org=" + first.getOrgId(),
                List.of(Integer.toString(byTask.size())),
                byTask.stream()
                        .map(news -> new Content.Section(
                                Texts.oneLine(news.get(0).getTaskName()),
                                NewsWording.path(news.get(0)),
                                linesOf(wording, news)))
                        .toList(),
                null);
    }

    static Content morning(Wording wording, MorningMail mail) {
        return new Content(
                "morning",
                "/today?org=" + mail.getTasks(0).getOrgId(),
                List.of(mail.getToday(), mail.getTasksCount() + (mail.getHasMore() ? "+" : "")),
                mail.getTasksList().stream()
                        .map(task -> new Content.Section(
                                Texts.oneLine(task.getTaskName()),
                                NewsWording.path(task.getOrgId(), task.getTaskId()),
                                List.of(new Content.Line(
                                        wording.text(
                                                task.getDueDate().equals(mail.getToday())
                                                        ? "morning.dueToday"
                                                        : "morning.overdue",
                                                List.of(task.getDueDate())),
                                        ""))))
                        .toList(),
                null);
    }

    private static List<Content.Line> linesOf(Wording wording, List<News> news) {
        return news.stream()
                .map(one -> new Content.Line(NewsWording.sentence(wording, one), Texts.oneLine(one.getExcerpt())))
                .toList();
    }

    private static String thread(String orgId, String taskId) {
        return "task-" + Sha256.hex(orgId + ":" + taskId).substring(0, 32);
    }
}
