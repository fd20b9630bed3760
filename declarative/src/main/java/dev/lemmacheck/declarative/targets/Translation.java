package dev.lemmacheck.declarative.targets;

import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** The papers' {@code |A|} and {@code |G|}. In both, {@code Bot} becomes {@code forall a. a}. */
@API(status = API.Status.INTERNAL)
public enum Translation {
    /** Nothing else changes, but that a subtype variable becomes a type variable. */
    PLAIN,

    /** {@code Top} becomes {@code 1}, and a bound {@code a <: B} becomes a function of type {@code a -> |B|}. */
    COERCIVE;

    private static final Type EMPTY = new Type.Forall(Name.of("a"), TOP, new Type.Var(Name.of("a")));

    public Type type(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(type(arrow.from()), type(arrow.to()));
        }
        if (type instanceof Type.Forall forall) {
            return this == COERCIVE
                    ? withEvidence(forall)
                    : new Type.Forall(forall.variable(), forall.bound(), type(forall.body()));
        }
        if (type instanceof Type.Con con) {
            return new Type.Con(
                    con.name(), con.arguments().stream().map(this::type).toList());
        }
        if (type == BOT) {
            return EMPTY;
        }
        return type == TOP && this == COERCIVE ? Type.Base.UNIT : type;
    }

    /** The bound moves under the quantifier, which must not capture a variable of it. */
    private Type withEvidence(Type.Forall forall) {
        Type.Var variable = new Type.Var(forall.variable());
        while (Types.mentions(forall, variable)) {
            variable = new Type.Var(
                    new Name(variable.name().text(), variable.name().id() + 1));
        }
        Type body = variable.name().equals(forall.variable()) ? forall.body() : forall.open(variable);
        Type evidence = new Type.Arrow(variable, type(forall.bound()));
        return new Type.Forall(variable.name(), TOP, new Type.Arrow(evidence, type(body)));
    }

    Worklist context(Worklist context, Binders binders) {
        Worklist result = Worklist.EMPTY;
        for (Entry entry : context.entries()) {
            if (entry instanceof Declaration.Rigid rigid) {
                result = result.push(new Declaration.TypeVar(rigid.name(), TOP));
                if (this == COERCIVE) {
                    result = result.push(new Declaration.Binding(binders.evidence(rigid.name()), evidence(rigid)));
                }
            } else {
                result = result.push(entry.mapTypes(this::type));
            }
        }
        return result;
    }

    Type evidence(Declaration.Rigid variable) {
        return new Type.Arrow(new Type.Var(variable.name()), type(variable.bound()));
    }
}
