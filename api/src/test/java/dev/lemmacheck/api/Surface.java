package dev.lemmacheck.api;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The promised signatures among some classes. A nested type is as stable as the one around it, unless it is marked. */
final class Surface {
    private static final Pattern OURS = Pattern.compile("dev\\.lemmacheck(\\.[a-z]+)+\\.[\\w$]+");
    private static final Pattern JDK_PACKAGE = Pattern.compile("java(\\.[a-z]+)+\\.(?=[A-Z])");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private final List<Class<?>> stable;

    Surface(List<Class<?>> classes) {
        stable = classes.stream().filter(Surface::isStable).toList();
    }

    /** One line for each type and each member, sorted. */
    List<String> signatures() {
        return lines().map(line -> JDK_PACKAGE.matcher(line).replaceAll("").replace("dev.lemmacheck.", ""))
                .sorted()
                .toList();
    }

    /** The signatures that mention a type of ours that is not promised. */
    List<String> leaks() {
        Set<String> names = stable.stream().map(Class::getName).collect(Collectors.toSet());
        return lines().filter(line ->
                        !OURS.matcher(line).results().map(MatchResult::group).allMatch(names::contains))
                .toList();
    }

    private Stream<String> lines() {
        return stable.stream()
                .flatMap(type ->
                        Stream.concat(Stream.of(header(type)), members(type)).map(line -> type.getName() + " " + line));
    }

    private static boolean isStable(Class<?> type) {
        API mark = type.getDeclaredAnnotation(API.class);
        Class<?> outer = type.getDeclaringClass();
        return isVisible(type.getModifiers())
                && (mark != null ? mark.status() == API.Status.STABLE : outer != null && isStable(outer));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String header(Class<?> type) {
        List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            parents.add(0, type.getGenericSuperclass());
        }
        String kind =
                (type.isSealed() && !type.isEnum() ? "sealed " : "") + (type.isInterface() ? "interface" : "class");
        return "(" + kind + (parents.isEmpty() ? "" : ": " + names(parents)) + ")";
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.of(
                        promised(type.getDeclaredFields()).map(Surface::signature),
                        promised(type.getDeclaredConstructors()).map(Surface::signature),
                        promised(type.getDeclaredMethods()).map(Surface::signature))
                .flatMap(lines -> lines);
    }

    private static <M extends Member & AnnotatedElement> Stream<M> promised(M[] members) {
        return Stream.of(members)
                .filter(each -> isVisible(each.getModifiers())
                        && !each.isSynthetic()
                        && !OF_EVERY_OBJECT.contains(each.getName()))
                .filter(each -> !each.isAnnotationPresent(API.class)
                        || each.getAnnotation(API.class).status() == API.Status.STABLE);
    }

    private static String signature(Field field) {
        return field.getName() + ": " + field.getGenericType().getTypeName() + modifier(field);
    }

    private static String signature(Constructor<?> constructor) {
        return "new(" + names(List.of(constructor.getGenericParameterTypes())) + ")";
    }

    private static String signature(Method method) {
        return method.getName() + "(" + names(List.of(method.getGenericParameterTypes())) + "): "
                + method.getGenericReturnType().getTypeName() + modifier(method);
    }

    private static String modifier(Member member) {
        return (" " + Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT))).stripTrailing();
    }

    private static String names(List<Type> types) {
        return types.stream().map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
