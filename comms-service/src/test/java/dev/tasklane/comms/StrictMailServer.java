package dev.tasklane.comms;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Speaks SMTP on a socket and keeps every line as it came, so that a test can check the wire and script the answers. */
public final class StrictMailServer implements AutoCloseable {
    public static final String GREETING = "greeting";
    public static final String FINAL_DOT = ".";

    /** Without their line ends. */
    public final List<String> commands = new CopyOnWriteArrayList<>();
    /** With their line ends. */
    public final List<String> mails = new CopyOnWriteArrayList<>();

    public final AtomicInteger openConnections = new AtomicInteger();

    private final Map<String, Supplier<String>> answers = new ConcurrentHashMap<>(Map.of(
            GREETING,
            () -> "220 mail.example.com",
            "EHLO",
            () -> "250-mail.example.com\r\n250 AUTH XOAUTH2 PLAIN",
            "AUTH",
            () -> "235 Welcome",
            "DATA",
            () -> "354 Go on",
            "QUIT",
            () -> "221 Bye"));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    public StrictMailServer() throws IOException {
        var unused = threads.submit(() -> {
            while (!listener.isClosed()) {
                Socket connection = listener.accept();
                openConnections.incrementAndGet();
                var unusedResult = threads.submit(() -> serve(connection));
            }
            return true;
        });
    }

    public String url(String credentials) {
        return "smtp://" + credentials + "127.0.0.1:" + listener.getLocalPort();
    }

    /** An empty answer is silence. */
    public void answer(String command, Supplier<String> answer) {
        answers.put(command, answer);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }

    private boolean serve(Socket connection) throws IOException {
        try (connection) {
            InputStream in = new BufferedInputStream(connection.getInputStream());
            say(connection, GREETING);
            for (String line = readLine(in); !line.isEmpty(); line = readLine(in)) {
                commands.add(line.strip());
                String command = line.strip().split(" ", 2)[0];
                if (say(connection, command).startsWith("354")) {
                    StringBuilder mail = new StringBuilder();
                    for (String part = readLine(in); !part.equals(".\r\n") && !part.isEmpty(); part = readLine(in)) {
                        mail.append(part);
                    }
                    mails.add(mail.toString());
                    say(connection, FINAL_DOT);
                }
            }
            return true;
        } finally {
            openConnections.decrementAndGet();
        }
    }

    private String say(Socket connection, String toCommand) throws IOException {
        String answer = answers.getOrDefault(toCommand, () -> "250 OK").get();
        if (!answer.isEmpty()) {
            connection.getOutputStream().write((answer + "\r\n").getBytes(StandardCharsets.US_ASCII));
        }
        return answer;
    }

    /** Empty once the client has gone. */
    private static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int octet = in.read(); octet >= 0; octet = in.read()) {
            line.append((char) octet);
            if (octet == '\n') {
                break;
            }
        }
        return line.toString();
    }
}
