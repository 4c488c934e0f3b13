package dev.tasklane.tasks.attachment;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.ImageTypes;
import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.tasks.Settings;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What may be attached. */
@Singleton
class FileLimits {
    private static final int MAX_FILES_OF_A_TASK = 100;
    private static final int MAX_NAME = 255;
    private static final String ANY_BYTES = "application/octet-stream";
    private static final Pattern MEDIA_TYPE = Pattern.compile("[a-z]{1,20}/[a-z0-9][a-z0-9.+_-]{0,126}");
    private static final List<String> UNITS = List.of("bytes", "KiB", "MiB", "GiB", "TiB");

    private final long ofFile;
    private final long ofOrganization;

    FileLimits(Settings settings) {
        this.ofFile = settings.attachmentLimit().asLongValue();
        this.ofOrganization = settings.storageLimit().asLongValue();
    }

    static String name(String name) {
        return Texts.line("name", name, MAX_NAME);
    }

    /** Only its bytes make a file an image. {@code curl} states the type of a form for any body. */
    static String contentType(byte[] beginning, String stated) {
        String type = stated.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        boolean isBelieved = MEDIA_TYPE.matcher(type).matches()
                && !ImageTypes.ALL.contains(type)
                && !type.equals("application/x-www-form-urlencoded");
        return ImageTypes.of(beginning).orElse(isBelieved ? type : ANY_BYTES);
    }

    static void requireRoomOn(TaskOrBuilder task) {
        if (task.getAttachmentsCount() >= MAX_FILES_OF_A_TASK) {
            throw invalidInput("taskId", "A task may have at most 100 files.");
        }
    }

    /** How large a file may be, where the organization's others take so many bytes. */
    long largestBeside(long used) {
        return Math.max(0, Math.min(ofFile, ofOrganization - used));
    }

    void requireRoomFor(long size, long used) {
        if (size > ofFile) {
            throw invalidInput("file", "The file is larger than the limit of " + inWords(ofFile) + " for one file.");
        }
        if (size > ofOrganization - used) {
            throw invalidInput(
                    "file",
                    "With this file, your organization's files would pass the limit of " + inWords(ofOrganization)
                            + ". Delete some first.");
        }
    }

    private static String inWords(long bytes) {
        int unit = Math.min(bytes == 0 ? 0 : Long.numberOfTrailingZeros(bytes) / 10, UNITS.size() - 1);
        return (bytes >> (10 * unit)) + " " + UNITS.get(unit);
    }
}
