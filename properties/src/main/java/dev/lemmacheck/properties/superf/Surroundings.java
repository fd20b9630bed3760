package dev.lemmacheck.properties.superf;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The rest of the program. It supplies a value for each assumption, and uses a result in the ways that its type allows.
 * It is itself well typed in System F: at a type variable that the other side chooses it can only hand back a value
 * that it was given, and for one that it chooses itself it takes a new base type.
 */
final class Surroundings {
    /** The type that a variable stands for: a new base type, or the other side's secret. */
    record Meaning(int id, boolean secret) {}

    /** The meanings of the type variables in scope, and the values of secret types that were received. */
    record Knowledge(Bindings<Name, Meaning> meanings, Bindings<Meaning, Value> held) {
        static final Knowledge NONE = new Knowledge(new Bindings<>(), new Bindings<>());
    }

    private final boolean bias;
    private int steps;
    private int types;

    /** @param bias settles every free choice: which Boolean to give, and which of several values to hand back */
    Surroundings(boolean bias, int steps) {
        this.bias = bias;
        this.steps = steps;
    }

    void step() {
        if (--steps < 0) {
            throw new Stop(Stop.Reason.OUT_OF_STEPS, "the step limit was passed");
        }
    }

    Value apply(Value function, Value argument) {
        step();
        if (function instanceof Value.Function callable) {
            return callable.code().apply(argument);
        }
        throw Stop.stuck(function, "a function");
    }

    Knowledge binding(Name variable, boolean secret, Knowledge known) {
        return new Knowledge(known.meanings().with(variable, new Meaning(++types, secret)), known.held());
    }

    Value supply(Type type, Knowledge known) {
        step();
        if (type instanceof Type.Base base) {
            return new Value.Constant(base, bias);
        }
        if (type instanceof Type.Forall forall) {
            return supply(forall.body(), binding(forall.variable(), true, known));
        }
        if (type instanceof Type.Arrow arrow) {
            return new Value.Function(argument -> supply(arrow.to(), use(argument, arrow.from(), known)));
        }
        if (type instanceof Type.Con con) {
            return new Value.Data(con.name(), supplyParts(con, known));
        }
        if (type instanceof Type.Var variable) {
            Meaning meaning = known.meanings().latest(variable.name());
            List<Value> choices = meaning.secret() ? known.held().all(meaning) : List.of(new Value.Token(meaning.id()));
            if (!choices.isEmpty()) {
                return choices.get(bias ? 0 : choices.size() - 1);
            }
        }
        if (type == Type.Extreme.TOP) {
            return new Value.Token(++types);
        }
        throw new Stop(Stop.Reason.NO_RESULT, "an assumed term has no value to give");
    }

    private List<Value> supplyParts(Type.Con con, Knowledge known) {
        List<Value> parts = new ArrayList<>();
        try {
            for (int index = 0; index < con.arguments().size(); index++) {
                parts.add(supply(typeOfPart(con, index), known));
            }
        } catch (Stop stop) {
            if (stop.reason() != Stop.Reason.NO_RESULT || !con.name().equals(Type.Con.LIST)) {
                throw stop;
            }
        }
        return parts;
    }

    /** An invariant constructor holds a function from each of its arguments to itself. */
    private static Type typeOfPart(Type.Con con, int index) {
        Type argument = con.arguments().get(index);
        boolean covariant = con.name().equals(Type.Con.LIST) || con.name().equals(Type.Con.PAIR);
        return covariant ? argument : new Type.Arrow(argument, argument);
    }

    /** Uses a value as having a type, and keeps the values of secret types that it yields. */
    Knowledge use(Value value, Type type, Knowledge known) {
        step();
        if (type instanceof Type.Forall forall) {
            Knowledge inside = use(value, forall.body(), binding(forall.variable(), false, known));
            return new Knowledge(known.meanings(), inside.held());
        }
        if (type instanceof Type.Arrow arrow) {
            return call(value, arrow, known);
        }
        if (type instanceof Type.Con con) {
            return takeApart(value, con, known);
        }
        if (type instanceof Type.Var variable) {
            Meaning meaning = known.meanings().latest(variable.name());
            if (meaning.secret()) {
                return new Knowledge(known.meanings(), known.held().with(meaning, value));
            }
            if (!(value instanceof Value.Token token && token.type() == meaning.id())) {
                throw Stop.stuck(value, "a value of the type " + variable.name().text());
            }
        } else if (type == Type.Extreme.BOT) {
            throw Stop.stuck(value, "a value of every type");
        } else if (type instanceof Type.Base base && !(value instanceof Value.Constant it && it.type() == base)) {
            throw Stop.stuck(value, new Value.Constant(base, bias).kind());
        }
        return known;
    }

    /** A call for which there is no argument, or that gives no result, is one that the surroundings do not make. */
    private Knowledge call(Value value, Type.Arrow arrow, Knowledge known) {
        if (!(value instanceof Value.Function)) {
            throw Stop.stuck(value, "a function");
        }
        try {
            return use(apply(value, supply(arrow.from(), known)), arrow.to(), known);
        } catch (Stop stop) {
            if (stop.reason() != Stop.Reason.NO_RESULT) {
                throw stop;
            }
            return known;
        }
    }

    private Knowledge takeApart(Value value, Type.Con con, Knowledge known) {
        if (!(value instanceof Value.Data data)
                || !data.constructor().equals(con.name())
                || (data.parts().size() != con.arguments().size() && !con.name().equals(Type.Con.LIST))) {
            throw Stop.stuck(value, "a value of type " + con.name());
        }
        Knowledge more = known;
        for (int index = 0; index < data.parts().size(); index++) {
            more = use(data.parts().get(index), typeOfPart(con, index), more);
        }
        return more;
    }
}
