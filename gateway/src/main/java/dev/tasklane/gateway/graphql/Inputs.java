package dev.tasklane.gateway.graphql;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns arguments that graphql-java has checked, as maps and lists, into the records and enums that resolvers take. */
final class Inputs {
    interface Converter {
        @Nullable
        Object convert(@Nullable Object value) throws ReflectiveOperationException;
    }

    private Inputs() {}

    static Converter to(Type type) {
        if (type instanceof ParameterizedType list) {
            return toList(to(list.getActualTypeArguments()[0]));
        }
        Class<?> target = (Class<?>) type;
        if (target.isEnum()) {
            Map<String, Object> constants = Arrays.stream(target.getEnumConstants())
                    .collect(Collectors.toMap(constant -> ((Enum<?>) constant).name(), constant -> constant));
            return name -> name == null ? null : constants.get(name.toString());
        }
        if (target == int.class) {
            // graphql-java checks that the number is whole, but hands it on in whatever class it came.
            return number -> ((Number) Objects.requireNonNull(number)).intValue();
        }
        return target.isRecord() ? toRecord(target) : scalar -> scalar;
    }

    private static Converter toList(Converter element) {
        return value -> {
            if (!(value instanceof List<?> given)) {
                return null;
            }
            List<@Nullable Object> converted = new ArrayList<>(given.size());
            for (Object item : given) {
                converted.add(element.convert(item));
            }
            return converted;
        };
    }

    private static Converter toRecord(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        List<Converter> converters = Arrays.stream(components)
                .map(component -> to(component.getGenericType()))
                .toList();
        Constructor<?> constructor;
        try {
            constructor = type.getConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " must be public", e);
        }
        return value -> {
            if (!(value instanceof Map<?, ?> fields)) {
                // Null, or a custom scalar that is a record already.
                return value;
            }
            @Nullable Object[] arguments = new Object[components.length];
            for (int i = 0; i < components.length; i++) {
                arguments[i] = converters.get(i).convert(fields.get(components[i].getName()));
            }
            return constructor.newInstance(arguments);
        };
    }
}
