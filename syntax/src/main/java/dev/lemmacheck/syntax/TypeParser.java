package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Language.Form;
import dev.lemmacheck.syntax.Renamer.Space;
import java.util.ArrayList;
import java.util.List;

/** Reads types. */
final class TypeParser {
    /** {@code a} or {@code (a <: B)}, after a quantifier. */
    record Quantifier(Token variable, Type bound) {}

    private final Cursor in;
    private final Scopes scopes;

    TypeParser(Cursor in, Scopes scopes) {
        this.in = in;
        this.scopes = scopes;
    }

    Type type() {
        in.enter();
        Type type = in.skip("forall") ? quantified() : applied();
        if (in.skip("->")) {
            type = new Type.Arrow(type, type());
        }
        in.leave();
        return type;
    }

    private Type quantified() {
        Quantifier quantifier = quantifier();
        Scopes.Bound variable = scopes.bind(Space.TYPE, quantifier.variable().text());
        Type body;
        if (in.skip(".")) {
            body = type();
        } else {
            if (in.peek().kind() != Token.Kind.NAME && !in.peek().is("(")) {
                throw in.expected(in.peek().is("<:") ? "'.' (a bound is written forall (a <: B). A)" : "'.'");
            }
            in.enter();
            body = quantified();
            in.leave();
        }
        close(quantifier, variable);
        return new Type.Forall(variable.name, quantifier.bound(), body);
    }

    Quantifier quantifier() {
        if (!in.skip("(")) {
            return new Quantifier(in.name(), Type.Extreme.TOP);
        }
        Quantifier quantifier = new Quantifier(in.name(), bound());
        in.expect(")");
        return quantifier;
    }

    /** {@code <: B}, or {@code Top} where none is written. */
    Type bound() {
        return in.skip("<:", Form.BOUNDS) ? type() : Type.Extreme.TOP;
    }

    void close(Quantifier quantifier, Scopes.Bound variable) {
        scopes.unbind(variable);
        if (!variable.used && !in.language().has(Form.UNUSED_QUANTIFIERS)) {
            throw in.error(
                    quantifier.variable(),
                    "unused quantifier variable " + quantifier.variable().brief() + ": in "
                            + in.language().name() + " it must occur in the type");
        }
    }

    private Type applied() {
        int arity = arityOf(in.peek());
        if (arity <= 0) {
            return atom();
        }
        String constructor = in.next().text();
        List<Type> arguments = new ArrayList<>();
        while (arguments.size() < arity) {
            arguments.add(atom());
        }
        return new Type.Con(constructor, arguments);
    }

    /** Negative for a token that is no constructor. */
    private int arityOf(Token token) {
        return token.kind() == Token.Kind.NAME && scopes.find(Space.TYPE, token.text()) == null
                ? in.language().typeConstructors().getOrDefault(token.text(), -1)
                : -1;
    }

    Type atom() {
        Token first = in.peek();
        if (first.kind() == Token.Kind.NAME) {
            return named(in.next());
        }
        if (first.text().equals("1") || first.is("Unit")) {
            in.next();
            return Type.Base.UNIT;
        }
        if (in.skip("Int") || in.skip("Bool")) {
            return first.is("Int") ? Type.Base.INT : Type.Base.BOOL;
        }
        if (in.skip("Top", Form.TOP_AND_BOT) || in.skip("Bot", Form.TOP_AND_BOT)) {
            return first.is("Top") ? Type.Extreme.TOP : Type.Extreme.BOT;
        }
        if (in.skip("^", Form.EXISTENTIALS)) {
            return new Type.Ex(resolve(Space.EXISTENTIAL, in.name(), "unbound existential variable ^"));
        }
        if (in.skip("[")) {
            return closedBy("]", constructed(first, Type.Con.LIST, "lists", List.of(type())));
        }
        if (!in.skip("(")) {
            throw in.expected("a type");
        }
        Type type = in.peek().is(")") ? Type.Base.UNIT : type();
        return closedBy(")", in.skip(",") ? constructed(first, Type.Con.PAIR, "pairs", List.of(type, type())) : type);
    }

    private Type closedBy(String bracket, Type type) {
        in.expect(bracket);
        return type;
    }

    private Type constructed(Token where, String constructor, String description, List<Type> arguments) {
        if (!in.language().typeConstructors().containsKey(constructor)) {
            throw in.error(where, in.language().name() + " has no " + description);
        }
        return new Type.Con(constructor, arguments);
    }

    private Type named(Token name) {
        int arity = arityOf(name);
        if (arity > 0) {
            throw in.error(name, name.text() + " takes arguments: put it in parentheses with them");
        }
        if (arity == 0) {
            return new Type.Con(name.text(), List.of());
        }
        boolean capital = Character.isUpperCase(name.text().codePointAt(0));
        return new Type.Var(resolve(
                Space.TYPE,
                name,
                capital ? in.language().name() + " has no type constructor " : "unbound type variable "));
    }

    private Name resolve(Space space, Token name, String complaint) {
        Scopes.Bound bound = scopes.find(space, name.text());
        if (bound == null) {
            throw in.error(name, complaint + name.brief());
        }
        bound.used = true;
        return bound.name;
    }
}
