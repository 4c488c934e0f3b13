package dev.tasklane.launcher.backup;

import dev.tasklane.launcher.process.Database;
import java.util.List;
import java.util.regex.Pattern;

/** The layout of a backup: a zip file of keys, of each collection's BSON documents end to end, and of a manifest. */
final class Archive {
    static final String FORMAT = "1";
    static final String MANIFEST = "manifest.properties";
    static final List<String> KEY_FOLDERS = List.of("keys/shared", "keys/auth");

    /** Only entries of these shapes are read, so none can name a path outside the data folder. */
    static final Pattern KEY = Pattern.compile("(keys/shared|keys/auth)/(\\w[\\w.-]*)");

    static final Pattern COLLECTION =
            Pattern.compile("(" + String.join("|", Database.NAMES) + ")/(\\w+(?:\\.\\w+)?)\\.bson");

    private Archive() {}
}
