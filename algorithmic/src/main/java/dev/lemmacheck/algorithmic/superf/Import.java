package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the types that users write, which are both positive and negative, into polar types. */
final class Import {
    private final Machine machine;
    private final Map<Name, Variable> scope = new HashMap<>();
    private final Map<Variable, Name> declared = new HashMap<>();

    Import(Machine machine) {
        this.machine = machine;
    }

    /** A variable that has a name in the input. */
    void declare(Name name, Variable variable) {
        scope.put(name, variable);
        declared.put(variable, name);
    }

    Map<Variable, Name> declared() {
        return declared;
    }

    Polar type(Type type) {
        if (type instanceof Type.Base base) {
            return Constructed.base(base);
        }
        if (type instanceof Type.Extreme) {
            return type == Type.Extreme.TOP ? Constructed.TOP : Poly.BOT;
        }
        if (type instanceof Type.Arrow arrow) {
            return Constructed.arrow(type(arrow.from()), type(arrow.to()));
        }
        if (type instanceof Type.Con con) {
            return new Constructed(
                    con.name(), con.arguments().stream().map(this::type).toList());
        }
        if (type instanceof Type.Forall) {
            List<Variable> variables = new ArrayList<>();
            Polar body = under(type, variables);
            return Poly.of(variables, List.of(), body);
        }
        Variable variable = type instanceof Type.Var var ? scope.get(var.name()) : null;
        if (variable == null) {
            throw new IllegalArgumentException("not a well-formed type of superf: " + type);
        }
        return variable;
    }

    /** The body under adjacent quantifiers, which become one. */
    private Polar under(Type type, List<Variable> variables) {
        if (!(type instanceof Type.Forall forall)) {
            return type(type);
        }
        Variable variable = machine.fresh(0, Variable.Kind.ORDINARY);
        variables.add(variable);
        Variable hidden = scope.put(forall.variable(), variable);
        Polar body = under(forall.body(), variables);
        scope.compute(forall.variable(), (name, inner) -> hidden);
        return body;
    }
}
