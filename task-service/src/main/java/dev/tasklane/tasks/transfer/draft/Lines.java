package dev.tasklane.tasks.transfer.draft;

import dev.tasklane.common.input.Texts;
import java.util.ArrayList;
import java.util.List;

/** Makes text fit where the API would refuse it. */
public final class Lines {
    private Lines() {}

    /** One line, which ends in an ellipsis if it was cut. */
    public static String fit(String text, int maxLength) {
        return Texts.shortened(Texts.oneLine(text), maxLength);
    }

    /** The whole text, in pieces of at most this length. */
    public static List<String> split(String text, int maxLength) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int left = Texts.length(text); left > 0; left -= maxLength) {
            int end = text.offsetByCodePoints(start, Math.min(left, maxLength));
            pieces.add(text.substring(start, end));
            start = end;
        }
        return pieces;
    }
}
