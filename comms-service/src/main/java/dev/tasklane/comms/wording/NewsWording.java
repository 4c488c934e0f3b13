package dev.tasklane.comms.wording;

import dev.tasklane.proto.News;
import java.util.List;

/** How mail and pushes tell a notification. */
public final class NewsWording {
    private NewsWording() {}

    /** Such as "Ann commented". */
    public static String sentence(Wording wording, News news) {
        String kind =
                switch (news.getKind()) {
                    case NOTIFICATION_KIND_ASSIGNED -> "assigned";
                    case NOTIFICATION_KIND_MENTIONED -> "mentioned";
                    case NOTIFICATION_KIND_COMMENTED -> "commented";
                    case NOTIFICATION_KIND_COMPLETED -> "completed";
                    case NOTIFICATION_KIND_REMINDER -> "reminder";
                    case NOTIFICATION_KIND_UNSPECIFIED, UNRECOGNIZED -> "changed";
                };
        String sentence = wording.text("happened." + kind, List.of(news.getActorName()));
        return news.getIsOneOfMany() ? sentence + wording.text("happened.inBulk", List.of()) : sentence;
    }

    public static String path(News news) {
        return path(news.getOrgId(), news.getTaskId()) + (news.hasCommentId() ? "&comment=" + news.getCommentId() : "");
    }

    public static String path(String orgId, String taskId) {
        return "/tasks/" + taskId + "?org=" + orgId;
    }
}
