package dev.tasklane.gateway.http;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.gateway.Settings;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.FileProps;
import io.vertx.core.file.FileSystem;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the built web app, precompressed where the browser allows. A path that names no file is one of its pages. */
@Singleton
class WebApp {
    /** No segment starts with a dot, so no path leaves the folder. */
    private static final Pattern FILE = Pattern.compile("(?:/[\\w-]{1,100}){0,4}/[\\w-][\\w.-]{0,200}\\.(\\w{1,16})");

    /** Under a method that they do not have, these would otherwise answer a script with a page and 200. */
    private static final Pattern ROUTE_OF_THE_API = Pattern.compile("/(?:import|export|attachments)(?:/.*)?");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "txt", "text/plain; charset=utf-8",
            "json", "application/json",
            "webmanifest", "application/manifest+json",
            "svg", "image/svg+xml",
            "png", "image/png",
            "ico", "image/x-icon",
            "woff2", "font/woff2");

    private record Variant(String encoding, String suffix) {}

    private static final List<Variant> VARIANTS =
            List.of(new Variant("br", ".br"), new Variant("gzip", ".gz"), new Variant("identity", ""));

    private final Optional<Path> folder;
    private final FileSystem files;
    private final Exchanges exchanges;

    WebApp(Settings settings, Vertx vertx, Exchanges exchanges) {
        this.folder = settings.webDir().map(Path::toAbsolutePath);
        this.files = vertx.fileSystem();
        this.exchanges = exchanges;
    }

    void register(@Observes Router router) {
        folder.ifPresent(root -> router.route()
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .order(Exchanges.ROUTE_ORDER + 1)
                .handler(http -> serve(http, root)));
        router.route().order(Exchanges.ROUTE_ORDER + 2).handler(this::notFound);
    }

    private void serve(RoutingContext http, Path root) {
        String path = http.normalizedPath();
        if (ROUTE_OF_THE_API.matcher(path).matches()) {
            notFound(http);
            return;
        }
        Matcher file = FILE.matcher(path);
        boolean isFile = file.matches();
        String accepted = Objects.requireNonNullElse(http.request().getHeader(HttpHeaders.ACCEPT_ENCODING), "");
        String name = root + (isFile ? path : "/index.html");
        firstPresent(
                        name,
                        VARIANTS.stream()
                                .filter(variant -> variant.suffix().isEmpty() || accepted.contains(variant.encoding()))
                                .iterator())
                .onFailure(missing -> notFound(http))
                .onSuccess(variant -> {
                    HttpServerResponse response = http.response()
                            .putHeader(
                                    HttpHeaders.CONTENT_TYPE,
                                    TYPES.getOrDefault(isFile ? file.group(1) : "html", "application/octet-stream"))
                            // The build puts a hash of the content into each asset's name.
                            .putHeader(
                                    HttpHeaders.CACHE_CONTROL,
                                    isFile && path.startsWith("/assets/")
                                            ? "public, max-age=31536000, immutable"
                                            : "no-cache");
                    response.headers().add(HttpHeaders.VARY, "Accept-Encoding");
                    if (!variant.suffix().isEmpty()) {
                        response.putHeader(HttpHeaders.CONTENT_ENCODING, variant.encoding());
                    }
                    send(http, name + variant.suffix());
                });
    }

    /** The file is opened first: Vert.x counts the head as written before it finds that it cannot read the file. */
    private void send(RoutingContext http, String file) {
        files.open(file, new OpenOptions().setWrite(false).setCreate(false))
                .compose(AsyncFile::close)
                .compose(readable -> http.response().sendFile(file))
                .onFailure(failure -> {
                    if (http.response().headWritten()) {
                        http.response().reset();
                    } else {
                        http.response().headers().remove(HttpHeaders.CONTENT_ENCODING);
                        exchanges.begin(http).reply().fail(failure);
                    }
                });
    }

    private Future<Variant> firstPresent(String name, Iterator<Variant> variants) {
        if (!variants.hasNext()) {
            return Future.failedFuture("No such file");
        }
        Variant variant = variants.next();
        return files.props(name + variant.suffix())
                .map(FileProps::isRegularFile)
                .otherwise(false)
                .compose(present -> present ? Future.succeededFuture(variant) : firstPresent(name, variants));
    }

    private void notFound(RoutingContext http) {
        http.request().resume();
        exchanges
                .begin(http)
                .reply()
                .fail(ErrorCode.NOT_FOUND.error("Nothing is served at this path with this method."));
    }
}
