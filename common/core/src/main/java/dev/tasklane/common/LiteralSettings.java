package dev.tasklane.common;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a dollar in any {@code TASKLANE_} setting from starting a config expression. They hold passwords, and
 * {@code pa$$word} would otherwise be read as {@code pa$word}.
 */
@Priority(LiteralSettings.BEFORE_EXPRESSIONS_ARE_EXPANDED)
public class LiteralSettings implements ConfigSourceInterceptor {
    static final int BEFORE_EXPRESSIONS_ARE_EXPANDED = Priorities.LIBRARY + 250;
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue setting = context.proceed(name);
        return setting == null
                        || setting.getValue() == null
                        || !name.startsWith("tasklane.")
                        || !Expressions.isEnabled()
                ? setting
                : setting.withValue(setting.getValue().replace("$", "\\$"));
    }
}
