package dev.tasklane.launcher.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The secrets of one installation, each made when it is first needed. */
public final class Keys {
    /** No access token is meant to live this long. */
    private static final Duration KEEP_REPLACED = Duration.ofDays(1);

    private static final Pattern PUBLIC_KEY = Pattern.compile("verify-(\\d+)\\.pem");

    private final DataFolder data;

    public Keys(DataFolder data) {
        this.data = data;
    }

    public void ensure() throws IOException, GeneralSecurityException, InterruptedException {
        secret(data.folder("keys/shared").resolve("service-token"), HexFormat.of()::formatHex);
        secret(data.folder("keys/auth").resolve("secret-key"), Base64.getEncoder()::encodeToString);
        if (!Files.exists(signingKey())) {
            newSigningKey(Duration.ZERO);
        }
    }

    /** A secret that belongs to this folder rather than to the data, and so stays out of backups. */
    public String local(String name) throws IOException {
        return secret(data.folder("keys").resolve(name), HexFormat.of()::formatHex);
    }

    public boolean hasLocal(String name) {
        return Files.exists(data.folder("keys").resolve(name));
    }

    public void setLocal(String name, String secret) throws IOException {
        DataFolder.writePrivate(data.folder("keys").resolve(name), secret);
    }

    /** Publishes the public half, gives running services time to notice, and only then signs with the new key. */
    void newSigningKey(Duration notice) throws IOException, GeneralSecurityException, InterruptedException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        KeyPair pair = generator.generateKeyPair();
        DataFolder.writePrivate(
                publicKey(System.currentTimeMillis()),
                pem("PUBLIC KEY", pair.getPublic().getEncoded()));
        Thread.sleep(notice.toMillis());
        DataFolder.writePrivate(
                signingKey(), pem("PRIVATE KEY", pair.getPrivate().getEncoded()));
    }

    void dropLongReplacedKeys() throws IOException {
        List<Long> made;
        try (Stream<Path> files = Files.list(data.folder("keys/shared"))) {
            made = files.map(file -> PUBLIC_KEY.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(name -> Long.valueOf(name.group(1)))
                    .sorted()
                    .toList();
        }
        for (int i = 0; i + 1 < made.size(); i++) {
            if (made.get(i + 1) < System.currentTimeMillis() - KEEP_REPLACED.toMillis()) {
                Files.delete(publicKey(made.get(i)));
            }
        }
    }

    private Path publicKey(long madeAt) {
        return data.folder("keys/shared").resolve("verify-" + madeAt + ".pem");
    }

    private Path signingKey() {
        return data.folder("keys/auth").resolve("signing-key.pem");
    }

    private static String secret(Path file, Function<byte[], String> encoding) throws IOException {
        if (!Files.exists(file)) {
            byte[] bytes = new byte[32];
            new SecureRandom().nextBytes(bytes);
            DataFolder.writePrivate(file, encoding.apply(bytes));
        }
        return Files.readString(file).strip();
    }

    static String pem(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + label + "-----\n";
    }
}
