package dev.tasklane.tasks.transfer.file;

import java.io.IOException;
import java.util.regex.Pattern;

/** Refuses, by name, the kinds of file that people try and that cannot be read. */
public final class Unsupported {
    private static final Pattern MARKUP = Pattern.compile("\\s*+<[?!\\p{L}]");
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype html|html|table)\\b");

    private static final int MOST_CONTROL_CHARACTERS = 8;

    private Unsupported() {}

    public static void refuse(Bytes file) throws IOException {
        String start = file.signature();
        if (start.equals("d0cf11e0")) {
            throw Unreadable.because(
                    "This is an old or password-protected Office file. Save it as .xlsx without a password, or as CSV.");
        }
        if (start.equals("25504446")) {
            throw Unreadable.because("This is a PDF. Export the tasks as CSV instead.");
        }
        if (start.matches("1f8b.*|377abcaf|52617221")) {
            throw Unreadable.because("Of archives, only zip can be read. Unpack it, and import what is inside.");
        }
        if (start.matches("89504e47|ffd8ff..|47494638")) {
            throw Unreadable.because("This is a picture. Export the tasks as CSV instead.");
        }
    }

    public static void refuse(String beginning) {
        if (beginning.isBlank()) {
            throw Unreadable.because("The file is empty. Export it again.");
        }
        // A few zero bytes may be padding.
        if (beginning
                        .replaceFirst("\0+$", "")
                        .chars()
                        .filter(unit -> unit < '\t')
                        .count()
                > MOST_CONTROL_CHARACTERS) {
            throw Unreadable.because("The file is not text. Export the tasks as CSV instead.");
        }
        if (MARKUP.matcher(beginning).lookingAt()) {
            throw HTML.matcher(beginning).find()
                    ? Unreadable.because("This is a web page (HTML). Export the tasks as CSV instead.")
                    : Unreadable.because("This is XML. Export the tasks as CSV instead.");
        }
    }
}
