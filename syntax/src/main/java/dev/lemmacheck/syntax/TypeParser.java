package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Language.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads types. */
final class TypeParser {
    /** {@code a} or {@code (a <: B)}, after a quantifier. */
    record Quantifier(Token variable, Type bound) {}

    private static final Set<String> ATOM_STARTS = Set.of("(", "[", "^", "Unit", "Int", "Bool", "Top", "Bot");

    private final Cursor in;
    private final NameResolver names;

    TypeParser(Cursor in, NameResolver names) {
        this.in = in;
        this.names = names;
    }

    Type type() {
        in.enter();
        Token first = in.peek();
        Type type;
        if (in.skip("forall")) {
            type = quantified();
        } else {
            type = in.skip("{") ? bounded(first) : union();
        }
        if (in.skip("->")) {
            type = new Type.Arrow(type, type());
        }
        in.leave();
        return type;
    }

    private Type quantified() {
        Quantifier quantifier = quantifier();
        NameResolver.Bound variable =
                names.bind(NameSpace.TYPE, quantifier.variable().text());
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

    void close(Quantifier quantifier, NameResolver.Bound variable) {
        names.unbind(variable);
        if (!variable.used && !in.language().has(Form.UNUSED_QUANTIFIERS)) {
            throw in.error(
                    quantifier.variable(),
                    "unused quantifier variable " + quantifier.variable().brief() + ": in "
                            + in.language().name() + " it must occur in the type");
        }
    }

    /** The rest of {@code {A <: B, ...} C}. */
    private Type bounded(Token brace) {
        in.enter();
        Type lower = type();
        in.expect("<:");
        Type upper = type();
        Type body;
        if (in.skip(",")) {
            body = bounded(brace);
        } else {
            in.expect("}");
            body = type();
        }
        in.leave();
        return constructed(brace, SpecialForms.WHERE, "sets of bounds", List.of(lower, upper, body));
    }

    private Type union() {
        return joined(
                "|",
                SpecialForms.UNION,
                "unions",
                () -> joined("&", SpecialForms.INTERSECTION, "intersections", this::applied));
    }

    private Type joined(String symbol, String constructor, String description, Supplier<Type> operand) {
        Type left = operand.get();
        Token operator = in.peek();
        if (!in.skip(symbol)) {
            return left;
        }
        in.enter();
        Type right = joined(symbol, constructor, description, operand);
        in.leave();
        return constructed(operator, constructor, description, List.of(left, right));
    }

    private Type applied() {
        int arity = arityOf(in.peek());
        boolean open = isOpenConstructor(in.peek());
        if (arity <= 0 && !open) {
            return atom();
        }
        String constructor = in.next().text();
        List<Type> arguments = new ArrayList<>();
        while (open ? startsAtom(in.peek()) : arguments.size() < arity) {
            arguments.add(atom());
        }
        return new Type.Con(constructor, arguments);
    }

    private boolean isOpenConstructor(Token token) {
        return in.language().has(Form.OPEN_CONSTRUCTORS)
                && token.kind() == Token.Kind.NAME
                && Character.isUpperCase(token.text().codePointAt(0))
                && names.find(NameSpace.TYPE, token.text()) == null
                && arityOf(token) < 0;
    }

    private static boolean startsAtom(Token token) {
        return token.kind() == Token.Kind.NAME
                || token.kind() == Token.Kind.NUMERAL
                || ATOM_STARTS.contains(token.text());
    }

    /** Negative for a token that is no constructor. */
    private int arityOf(Token token) {
        return token.kind() == Token.Kind.NAME && names.find(NameSpace.TYPE, token.text()) == null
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
            return new Type.Ex(resolve(NameSpace.EXISTENTIAL, in.name(), "unbound existential variable ^"));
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
        if (arity == 0 || isOpenConstructor(name)) {
            return new Type.Con(name.text(), List.of());
        }
        boolean capital = Character.isUpperCase(name.text().codePointAt(0));
        return new Type.Var(resolve(
                NameSpace.TYPE,
                name,
                capital ? in.language().name() + " has no type constructor " : "unbound type variable "));
    }

    private Name resolve(NameSpace space, Token name, String complaint) {
        NameResolver.Bound bound = names.find(space, name.text());
        if (bound == null) {
            throw in.error(name, complaint + name.brief());
        }
        bound.used = true;
        return bound.name;
    }
}
