package dev.tasklane.launcher;

import dev.tasklane.launcher.backup.Backup;
import dev.tasklane.launcher.backup.Restore;
import dev.tasklane.launcher.data.RotateKey;
import dev.tasklane.launcher.process.WhichMongod;
import dev.tasklane.launcher.up.Up;
import dev.tasklane.mongod.SetupException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code tasklane} command. */
@Command(
        name = "tasklane",
        description = "A self-hosted task manager for teams.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        version = "Tasklane ${sys:tasklane.version}",
        subcommands = {Up.class, Backup.class, Restore.class, RotateKey.class, WhichMongod.class})
public final class Tasklane {
    private Tasklane() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Tasklane())
                .setParameterExceptionHandler(
                        (mistake, given) -> fail(mistake.getMessage() + ". See tasklane --help.", 2))
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        fail(failure instanceof SetupException ? failure.getMessage() : failure.toString(), 1))
                .execute(arguments));
    }

    private static int fail(@Nullable String message, int status) {
        System.err.println("tasklane: " + message);
        return status;
    }
}
