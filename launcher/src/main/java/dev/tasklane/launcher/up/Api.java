package dev.tasklane.launcher.up;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Map;

/** The launcher's view of the running gateway. */
final class Api {
    private final URI base;

    Api(String host, int port) throws IOException {
        InetAddress address = InetAddress.getAllByName(host)[0];
        String reachable = (address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address).getHostAddress();
        this.base = URI.create("http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port);
    }

    boolean isHealthy() {
        try {
            return open("/health").getResponseCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Runs a mutation whose input type is named after it, and answers with the selected fields. */
    JsonNode mutate(String token, String mutation, Map<String, ?> input, String selection) throws IOException {
        String type = Character.toUpperCase(mutation.charAt(0)) + mutation.substring(1) + "Input";
        return send(
                token,
                "mutation($data: %s!) { result: %s(data: $data) %s }".formatted(type, mutation, selection),
                Map.of("data", input));
    }

    /** Answers with the field that the query calls {@code result}. */
    JsonNode send(String token, String query, Map<String, ?> variables) throws IOException {
        HttpURLConnection connection = open("/graphql");
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setRequestProperty("Authorization", "Bearer " + token);
        Json.MAPPER.writeValue(connection.getOutputStream(), Map.of("query", query, "variables", variables));
        JsonNode answer = Json.MAPPER.readTree(connection.getInputStream());
        if (answer.has("errors")) {
            throw new SetupException("The demo could not be set up: "
                    + answer.at("/errors/0/message").asText());
        }
        return answer.at("/data/result");
    }

    private HttpURLConnection open(String path) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) base.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(30_000);
        return connection;
    }

    /** In a class of its own, so that a start without the demo does not load Jackson. */
    static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();

        private Json() {}
    }
}
