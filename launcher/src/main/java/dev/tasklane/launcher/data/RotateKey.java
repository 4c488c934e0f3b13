package dev.tasklane.launcher.data;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "rotate-key",
        description = "Signs access tokens with a new key. Nobody is signed out, and no restart is needed.")
public final class RotateKey implements Callable<Integer> {
    @Mixin
    private DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException, GeneralSecurityException, InterruptedException {
        data.requireExisting();
        Keys keys = new Keys(data);
        keys.newSigningKey(Duration.ofSeconds(1));
        keys.dropLongReplacedKeys();
        System.out.println("New access tokens are signed with a new key. Older ones work until they expire.");
        return 0;
    }
}
