package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.common.input.Texts;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.transfer.draft.Lines;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A description that grows. What no longer fits it goes on in comments. */
final class Description {
    private static final String PARAGRAPH = "\n\n";

    private final StringBuilder page = new StringBuilder();
    private final Consumer<String> overflow;
    private int length;
    private @Nullable String firstPage;

    Description(Consumer<String> overflow) {
        this.overflow = overflow;
    }

    void add(String paragraph) {
        for (String piece : Lines.split(paragraph, Limits.MAX_TEXT)) {
            if (length > 0 && length + PARAGRAPH.length() + Texts.length(piece) > Limits.MAX_TEXT) {
                turnPage();
            }
            String added = length == 0 ? piece : PARAGRAPH + piece;
            page.append(added);
            length += Texts.length(added);
        }
    }

    String finish() {
        turnPage();
        return Objects.requireNonNull(firstPage);
    }

    private void turnPage() {
        if (firstPage == null) {
            firstPage = page.toString();
        } else {
            overflow.accept(page.toString());
        }
        page.setLength(0);
        length = 0;
    }
}
