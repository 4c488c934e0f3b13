package dev.tasklane.common.testing;

import java.util.List;
import java.util.Random;

/** Inputs for property tests. They come from a fixed seed, so a failure repeats. */
public final class Samples {

    private static final int[] TRICKY = "aZ09 .,;:@-_+=/\\\"'$%#(){}[]<>*?|^\0\t\r\n\u2028\u0301éßİıKЖς会の한ก😀"
            .codePoints()
            .toArray();

    private final Random random;

    public Samples(long seed) {
        random = new Random(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public String text(String alphabet, int length) {
        return text(alphabet.codePoints().toArray(), length);
    }

    /** Short, and of the characters that parsers trip over. */
    public String noise() {
        return text(TRICKY, below(24));
    }

    /** The text with a character added, dropped or replaced, or with its end cut off. Never the text itself. */
    public String damage(String text) {
        int at = text.offsetByCodePoints(0, below(text.codePointCount(0, text.length())));
        String head = text.substring(0, at);
        String tail = text.substring(text.offsetByCodePoints(at, 1));
        String stray = text(TRICKY, 1);
        String damaged = oneOf(List.of(head + stray + text.substring(at), head + tail, head + stray + tail, head));
        return damaged.equals(text) ? damage(text) : damaged;
    }

    private String text(int[] alphabet, int length) {
        return new String(
                random.ints(length, 0, alphabet.length)
                        .map(index -> alphabet[index])
                        .toArray(),
                0,
                length);
    }
}
