package dev.tasklane.launcher.data;

import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;

/** The self-signed certificate for TLS between the services, unless the operator has put another in its place. */
public final class InnerCertificate {
    private static final String NAME = "tasklane.internal";
    /** For a key store that lasts a moment, in a folder that only its owner can enter. */
    private static final String STORE_PASSWORD = "short-lived";

    private InnerCertificate() {}

    public static void ensure(DataFolder data) throws IOException, GeneralSecurityException, InterruptedException {
        Path folder = data.folder("keys/tls");
        if (Files.exists(folder.resolve("tls.key"))) {
            return;
        }
        KeyStore store = generate(folder.resolve(".draft.p12"));
        String certificate = Keys.pem("CERTIFICATE", store.getCertificate(NAME).getEncoded());
        DataFolder.writePrivate(folder.resolve("ca.crt"), certificate);
        DataFolder.writePrivate(folder.resolve("tls.crt"), certificate);
        DataFolder.writePrivate(
                folder.resolve("tls.key"),
                Keys.pem(
                        "PRIVATE KEY",
                        store.getKey(NAME, STORE_PASSWORD.toCharArray()).getEncoded()));
    }

    /** Java has no public API that makes a certificate, but every runtime has keytool. */
    private static KeyStore generate(Path draft) throws IOException, GeneralSecurityException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", draft.toString()));
        command.addAll(List.of(
                "-genkeypair -keyalg EC -validity 3650 -alias %1$s -dname CN=%1$s -ext san=dns:%1$s -storepass %2$s"
                        .formatted(NAME, STORE_PASSWORD)
                        .split(" ", -1)));
        try {
            Process keytool =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (keytool.waitFor() != 0) {
                throw new SetupException("keytool could not make a certificate for TASKLANE_INNER_TLS: " + output);
            }
            return KeyStore.getInstance(draft.toFile(), STORE_PASSWORD.toCharArray());
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
