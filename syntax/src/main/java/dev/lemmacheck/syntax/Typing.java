package dev.lemmacheck.syntax;

import java.util.List;
import org.apiguardian.api.API;

/**
 * How one node of a term is typed in System F, as plain data. The explicitly typed term is {@code
 * /\generalised. (/\abstracted. node) @arguments @unboxing}. No type here mentions an existential variable.
 *
 * @param abstracted the variables that a lambda is generalised over before it is instantiated
 * @param type of the node itself
 * @param arguments for the quantifiers that the type shows
 * @param unboxing for the quantifiers of a type that was itself an argument
 * @param parts one for each subterm, in order
 */
@API(status = API.Status.INTERNAL)
public record Typing(
        List<Name> abstracted,
        Type type,
        List<Type> arguments,
        List<Type> unboxing,
        List<Name> generalised,
        List<Typing> parts) {

    /** The type of the explicitly typed term. An argument that meets no quantifier is passed over. */
    public Type result() {
        return quantified(generalised, applied(applied(quantified(abstracted, type), arguments), unboxing));
    }

    private static Type quantified(List<Name> variables, Type body) {
        Type result = body;
        for (int i = variables.size() - 1; i >= 0; i--) {
            result = new Type.Forall(variables.get(i), Type.Extreme.TOP, result);
        }
        return result;
    }

    private static Type applied(Type function, List<Type> arguments) {
        Type result = function;
        for (Type argument : arguments) {
            if (result instanceof Type.Forall forall) {
                result = forall.open(argument);
            }
        }
        return result;
    }
}
