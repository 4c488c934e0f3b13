package dev.tasklane.common.rpc;

import dev.tasklane.common.Deployment;
import io.grpc.netty.GrpcSslContexts;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.NettyServerBuilder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.net.ssl.SSLException;

/**
 * TLS between the services, from three PEM files in the keys folder's {@code tls/}, named as cert-manager names them.
 * It hides the traffic and proves the server; the service token proves the client.
 */
public final class InnerTls {
    /** The one name in the certificate, so that it holds at whatever address a service is reached. */
    private static final String SERVER_NAME = "tasklane.internal";

    private InnerTls() {}

    public static void secure(NettyServerBuilder server, Deployment deployment) {
        if (deployment.innerTls()) {
            server.useTransportSecurity(file(deployment, "tls.crt"), file(deployment, "tls.key"));
        }
    }

    static NettyChannelBuilder secure(NettyChannelBuilder client, Deployment deployment) {
        if (!deployment.innerTls()) {
            return client.usePlaintext();
        }
        File authority = file(deployment, "ca.crt");
        try {
            return client.overrideAuthority(SERVER_NAME)
                    .sslContext(
                            GrpcSslContexts.forClient().trustManager(authority).build());
        } catch (SSLException e) {
            throw new IllegalStateException("Cannot use the certificate in " + authority, e);
        }
    }

    private static File file(Deployment deployment, String name) {
        Path file = deployment.keysDir().resolve("tls").resolve(name);
        if (!Files.isReadable(file)) {
            throw new IllegalStateException("TASKLANE_INNER_TLS is on, but " + file + " is missing or unreadable");
        }
        return file.toFile();
    }
}
