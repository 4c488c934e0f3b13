package dev.tasklane.gateway.graphql;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tasklane.common.Sha256;
import dev.tasklane.common.error.TasklaneException;
import graphql.ParseAndValidate;
import graphql.language.Document;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.schema.GraphQLSchema;
import graphql.validation.ValidationError;
import io.quarkus.runtime.annotations.RegisterForReflection;
import io.quarkus.runtime.annotations.RegisterResourceBundle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Parses and validates each query once, and serves Apollo's automatic persisted queries. Both stores are bounded. */
// For a native image: Caffeine finds its weighted cache by name, and graphql-java its messages.
@RegisterForReflection(classNames = "com.github.benmanes.caffeine.cache.SSMW")
// Quarkus ignores a repeated bundle annotation, so Engine and BigInt each name another.
@RegisterResourceBundle(bundleName = "i18n.General")
final class Documents {
    private static final int MAX_CACHED_CHARACTERS = 500_000;
    /** A longer query is mostly data, and unlikely to come again. */
    private static final int MAX_CACHED_QUERY = 20_000;

    private static final ParserOptions PARSING = ParserOptions.getDefaultOperationParserOptions()
            .transform(options -> options.maxTokens(10_000).maxRuleDepth(300));

    private final Cache<String, Document> byText = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_CHARACTERS)
            .weigher((String text, Document parsed) -> text.length())
            .executor(Runnable::run)
            .build();
    private final Cache<String, String> byHash = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_CHARACTERS)
            .weigher((String hash, String text) -> hash.length() + text.length())
            .executor(Runnable::run)
            .build();
    private final GraphQLSchema schema;

    Documents(GraphQLSchema schema) {
        this.schema = schema;
    }

    /** Empty when the request has only a hash, and the client must send the text as well. */
    Optional<String> textOf(Params params) {
        String text = params.query();
        String hash = params.persistedHash();
        if (hash == null) {
            return Optional.ofNullable(text);
        }
        if (text == null) {
            return Optional.ofNullable(byHash.getIfPresent(hash));
        }
        // Checked, or anyone could plant a query of their own under the hash that other people's apps send.
        if (!Sha256.hex(text).equalsIgnoreCase(hash)) {
            throw TasklaneException.invalidInput("extensions", "The sha256Hash is not that of the query.");
        }
        if (text.length() <= MAX_CACHED_QUERY) {
            byHash.put(hash, text);
        }
        return Optional.of(text);
    }

    Document parse(String text) {
        Document document = byText.getIfPresent(text);
        if (document == null) {
            document = parseAndValidate(text);
            if (text.length() <= MAX_CACHED_QUERY) {
                byText.put(text, document);
            }
        }
        return document;
    }

    private Document parseAndValidate(String text) {
        Document document;
        try {
            document = Parser.parse(ParserEnvironment.newParserEnvironment()
                    .document(text)
                    .parserOptions(PARSING)
                    .locale(Locale.ENGLISH)
                    .build());
        } catch (InvalidSyntaxException e) {
            throw TasklaneException.invalidInput("query", String.valueOf(e.getMessage()));
        }
        QueryLimits.checkSize(document);
        List<ValidationError> errors = ParseAndValidate.validate(schema, document, Locale.ENGLISH);
        if (!errors.isEmpty()) {
            throw TasklaneException.invalidInput(
                    "query",
                    errors.stream().limit(5).map(ValidationError::getMessage).collect(Collectors.joining("\n")));
        }
        return document;
    }
}
