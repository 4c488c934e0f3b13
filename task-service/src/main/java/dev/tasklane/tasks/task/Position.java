package dev.tasklane.tasks.task;

import java.math.BigInteger;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A fractional index: a number in base 62 whose digits sort as text, with nine before the point and as many after it as
 * the drops into one gap have needed. The app's {@code fractional-indexing} package reads the same form.
 */
public final class Position {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final BigInteger BASE = BigInteger.valueOf(DIGITS.length());
    /** In that form, the letter says how many whole digits follow. */
    private static final String HEAD = "i";

    private static final int WHOLE_DIGITS = 9;
    /** Leaves two people who drop into the same gap at once a million places to differ by. */
    private static final BigInteger MIN_GAP = BigInteger.ONE.shiftLeft(22);

    /** Up to the length that tens of thousands of drops into one gap give. */
    private static final Pattern FORM = Pattern.compile("i[0-9A-Za-z]{9}(?:[0-9A-Za-z]{0,10000}[1-9A-Za-z])?");

    /** Leaves room for hundreds of thousands of drops at the top. */
    private static final String HIGHEST_UP = bottom(1L << 40);

    private Position() {}

    /** Whether a card can have had it before the serial was drawn. Any other could leave no room above or below it. */
    public static boolean isPossible(String position, long serial) {
        return FORM.matcher(position).matches()
                && position.compareTo(HIGHEST_UP) >= 0
                && position.compareTo(bottom(serial)) < 0;
    }

    /** Below everything that was placed before the serial was drawn. */
    public static String bottom(long serial) {
        return format(BigInteger.valueOf(serial), WHOLE_DIGITS);
    }

    /** Somewhere near the middle of the two, or above {@code below} when nothing is above it. */
    public static String between(@Nullable String above, String below) {
        int digits = Math.max(below.length(), above == null ? 0 : above.length()) - HEAD.length();
        BigInteger high = parse(below, digits);
        BigInteger low =
                above == null ? high.subtract(MIN_GAP.multiply(BASE.pow(digits - WHOLE_DIGITS))) : parse(above, digits);
        if (low.compareTo(high) >= 0) {
            throw new IllegalArgumentException(above + " is not above " + below);
        }
        while (high.subtract(low).compareTo(MIN_GAP) < 0) {
            low = low.multiply(BASE);
            high = high.multiply(BASE);
            digits++;
        }
        int share = ThreadLocalRandom.current().nextInt(3 << 19, 5 << 19);
        return format(
                low.add(high.subtract(low).multiply(BigInteger.valueOf(share)).divide(MIN_GAP)), digits);
    }

    private static BigInteger parse(String position, int digits) {
        BigInteger value = BigInteger.ZERO;
        for (int i = HEAD.length(); i < HEAD.length() + digits; i++) {
            value = value.multiply(BASE)
                    .add(BigInteger.valueOf(i < position.length() ? DIGITS.indexOf(position.charAt(i)) : 0));
        }
        return value;
    }

    private static String format(BigInteger value, int digits) {
        char[] text = new char[digits];
        BigInteger rest = value;
        for (int i = digits - 1; i >= 0; i--) {
            BigInteger[] divided = rest.divideAndRemainder(BASE);
            text[i] = DIGITS.charAt(divided[1].intValue());
            rest = divided[0];
        }
        int length = digits;
        while (length > WHOLE_DIGITS && text[length - 1] == '0') {
            length--;
        }
        return HEAD + new String(text, 0, length);
    }
}
