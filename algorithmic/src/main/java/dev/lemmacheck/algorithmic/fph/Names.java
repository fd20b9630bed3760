package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Fresh;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Makes names that differ from all in a worklist, those that its quantifiers bind included. */
@API(status = API.Status.INTERNAL)
public final class Names {
    /** Beyond what the reader, the generators and capture-avoiding substitution give to a quantifier. */
    private static final int FIRST = 1 << 24;

    private int highest;

    public Names(Worklist input) {
        highest = Math.max(FIRST, Fresh.beyond(input).name("").id());
    }

    public Name fresh(String text) {
        return new Name(text, ++highest);
    }

    /** The body of a type, and what now stands for each of its leading quantifiers. */
    public record Opened(List<Name> variables, Type body) {}

    /** Replaces the leading quantifiers by fresh variables of one kind. */
    public Opened open(Type type, Function<Name, Type> kind) {
        if (!(type instanceof Type.Forall)) {
            return new Opened(List.of(), type);
        }
        List<Name> variables = new ArrayList<>();
        Map<Name, Type> replacements = new HashMap<>();
        Type body = type;
        while (body instanceof Type.Forall forall) {
            Name variable = fresh(forall.variable().text());
            variables.add(variable);
            replacements.put(forall.variable(), kind.apply(variable));
            body = forall.body();
        }
        return new Opened(variables, replace(body, replacements));
    }

    private static Type replace(Type type, Map<Name, Type> replacements) {
        if (type instanceof Type.Var variable) {
            return replacements.getOrDefault(variable.name(), type);
        }
        if (type instanceof Type.Forall forall && replacements.containsKey(forall.variable())) {
            Map<Name, Type> visible = new HashMap<>(replacements);
            visible.remove(forall.variable());
            return Shapes.map(type, body -> replace(body, visible));
        }
        return Shapes.map(type, part -> replace(part, replacements));
    }
}
