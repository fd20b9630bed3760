package dev.lemmacheck.generators.fph;

import dev.lemmacheck.declarative.fph.Boxes;
import dev.lemmacheck.declarative.fph.Sort;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Takes System F types apart and puts them together. */
final class Polytypes {
    private Polytypes() {}

    static boolean isMonotype(Type type) {
        return Sort.TAU.has(type);
    }

    /** Quantifies those of the variables that the body mentions. */
    static Type forall(List<? extends Type> variables, Type body) {
        Type type = body;
        for (int index = variables.size() - 1; index >= 0; index--) {
            if (variables.get(index) instanceof Type.Var variable && Types.mentions(type, variable)) {
                type = new Type.Forall(variable.name(), Type.Extreme.TOP, type);
            }
        }
        return type;
    }

    /** The type and those of its parts that mention no variable bound around them. */
    static List<Type> parts(Type type) {
        List<Type> parts = new ArrayList<>();
        addParts(type, parts);
        return parts;
    }

    private static void addParts(Type type, List<Type> parts) {
        parts.add(type);
        if (type instanceof Type.Forall forall) {
            int first = parts.size();
            addParts(forall.body(), parts);
            Type.Var bound = new Type.Var(forall.variable());
            for (int index = parts.size() - 1; index >= first; index--) {
                if (Types.mentions(parts.get(index), bound)) {
                    parts.remove(index);
                }
            }
        } else {
            for (Type child : Boxes.children(type)) {
                addParts(child, parts);
            }
        }
    }

    /** Changes the outermost parts that {@code change} does not leave as they are. */
    static Type rewritten(Type type, UnaryOperator<Type> change) {
        Type changed = change.apply(type);
        return changed.equals(type) ? Boxes.map(type, child -> rewritten(child, change)) : changed;
    }

    /** Whether some types for the {@code open} variables make the pattern the type. They are put in {@code found}. */
    static boolean matches(Type pattern, Type type, List<Type.Var> open, Map<Type, Type> found) {
        if (pattern instanceof Type.Var variable && open.contains(variable)) {
            return Alpha.equal(found.computeIfAbsent(variable, unused -> type), type);
        }
        if (pattern instanceof Type.Forall) {
            return Alpha.equal(pattern, type);
        }
        if (!Boxes.sameHead(pattern, type)) {
            return false;
        }
        List<Type> patterns = Boxes.children(pattern);
        List<Type> children = Boxes.children(type);
        for (int index = 0; index < patterns.size(); index++) {
            if (!matches(patterns.get(index), children.get(index), open, found)) {
                return false;
            }
        }
        return true;
    }
}
