package dev.tasklane.tasks.list;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.time.Duration;

/** A rare word is best looked up, and its tasks sorted. A common one soon fills a page that is read in order. */
@Singleton
class RareWords {
    private static final int FEWEST_TASKS_OF_A_COMMON_WORD = 500;

    private record Word(String orgId, Prefix prefix) {}

    /**
     * A search is asked again for its count and for each further page. If a word has become rare meanwhile, its tasks
     * are found more slowly, but all of them are.
     */
    private final Cache<Word, Boolean> latelyCommon = Caffeine.newBuilder()
            .maximumSize(1_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    private final Tasks tasks;

    RareWords(Tasks tasks) {
        this.tasks = tasks;
    }

    boolean isRare(Visibility visibility, Prefix prefix) {
        Word word = new Word(visibility.orgId(), prefix);
        if (latelyCommon.getIfPresent(word) != null) {
            return false;
        }
        boolean isRare = tasks.hasFewerWithWord(visibility, prefix.toLookUp(), FEWEST_TASKS_OF_A_COMMON_WORD);
        if (!isRare) {
            latelyCommon.put(word, true);
        }
        return isRare;
    }
}
