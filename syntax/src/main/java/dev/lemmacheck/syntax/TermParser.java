package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Language.Form;
import java.util.ArrayList;
import java.util.List;

/** Reads terms. */
final class TermParser {
    private final Cursor in;
    private final NameResolver names;
    private final TypeParser types;

    TermParser(Cursor in, NameResolver names, TypeParser types) {
        this.in = in;
        this.names = names;
        this.types = types;
    }

    /** A term with any annotations after it: the colon binds loosest of all. */
    Term term() {
        int outside = in.startSpine();
        Term term = unannotated();
        while (in.skip(":")) {
            term = new Term.Anno(term, types.type());
            in.extendSpine();
        }
        in.endSpine(outside);
        return term;
    }

    private Term unannotated() {
        in.enter();
        Term term;
        if (in.skip("\\")) {
            term = lambda();
        } else if (in.skip("/\\", Form.TYPE_ABSTRACTION)) {
            term = typeLambda();
        } else if (in.peek().is("if")) {
            term = conditional();
        } else if (skipWord("def", SpecialForms.DEF)) {
            term = let(true);
        } else {
            term = in.skip("let", Form.LET) ? let(false) : application();
        }
        in.leave();
        return term;
    }

    private Term lambda() {
        boolean parenthesised = in.skip("(", Form.ANNOTATED_LAMBDAS);
        Token name = in.name();
        Type annotation = null;
        if (parenthesised || in.peek().is(":")) {
            in.needs(Form.ANNOTATED_LAMBDAS, in.peek());
            in.expect(":");
            annotation = types.type();
        }
        if (parenthesised) {
            in.expect(")");
        }
        NameResolver.Bound parameter = names.bindInTerm(NameSpace.TERM, name.text());
        Term body;
        if (in.skip(".") || in.skip("->")) {
            body = unannotated();
        } else if (in.peek().kind() == Token.Kind.NAME || in.peek().is("(")) {
            in.enter();
            body = lambda();
            in.leave();
        } else {
            throw in.expected("'.'");
        }
        names.unbind(parameter);
        return annotation == null
                ? new Term.Lam(parameter.name, body)
                : new Term.AnnotatedLam(parameter.name, annotation, body);
    }

    private Term typeLambda() {
        TypeParser.Quantifier quantifier = types.quantifier();
        NameResolver.Bound variable =
                names.bindInTerm(NameSpace.TYPE, quantifier.variable().text());
        in.expect(".");
        Term body = unannotated();
        if (!in.skip(":")) {
            throw in.expected("':' (a type abstraction is written /\\a. e : A)");
        }
        // Only a use in the type counts.
        variable.used = false;
        Type type = types.type();
        types.close(quantifier, variable);
        return new Term.TLam(variable.name, quantifier.bound(), body, type);
    }

    /** {@code def} and {@code rec} are words of the notation only before a name, so they may be names too. */
    private boolean skipWord(String word, String constructor) {
        Token token = in.peek();
        boolean defines = in.peek(2).is("=")
                || (in.peek(1).text().equals("rec") && in.peek(3).is("="));
        if (!token.text().equals(word) || in.peek(1).kind() != Token.Kind.NAME || !defines) {
            return false;
        }
        needs(
                constructor,
                in.next(),
                constructor.equals(SpecialForms.FIX) ? "let rec" : "generalised definitions (def)");
        return true;
    }

    private void needs(String constructor, Token where, String description) {
        if (!in.language().termConstructors().containsKey(constructor)) {
            throw in.error(where, in.language().name() + " has no " + description);
        }
    }

    private Term let(boolean generalised) {
        boolean recursive = skipWord("rec", SpecialForms.FIX);
        Token name = in.name();
        in.expect("=");
        Term value = recursive ? fixedPoint(name) : term();
        in.expect("in");
        NameResolver.Bound variable = names.bindInTerm(NameSpace.TERM, name.text());
        Term body = unannotated();
        names.unbind(variable);
        return new Term.Let(variable.name, generalised ? new Term.Con(SpecialForms.DEF, List.of(value)) : value, body);
    }

    private Term fixedPoint(Token name) {
        NameResolver.Bound itself = names.bindInTerm(NameSpace.TERM, name.text());
        Term value = term();
        names.unbind(itself);
        return new Term.Con(SpecialForms.FIX, List.of(new Term.Lam(itself.name, value)));
    }

    private Term conditional() {
        needs(SpecialForms.IF, in.next(), "if");
        Term condition = term();
        in.expect("then");
        Term consequence = term();
        in.expect("else");
        return new Term.Con(SpecialForms.IF, List.of(condition, consequence, unannotated()));
    }

    private Term application() {
        int outside = in.startSpine();
        Term term = arityOf(in.peek()) > 0 ? constructed() : atom();
        while (startsArgument(in.peek())) {
            term = in.skip("@", Form.TYPE_APPLICATION)
                    ? new Term.TApp(term, types.atom())
                    : new Term.App(term, argument());
            in.extendSpine();
        }
        in.endSpine(outside);
        return term;
    }

    private static boolean startsArgument(Token token) {
        return token.kind() == Token.Kind.NAME
                || token.kind() == Token.Kind.NUMERAL
                || token.is("(")
                || token.is("@")
                || token.is("True")
                || token.is("False")
                || reachesRight(token);
    }

    private static boolean reachesRight(Token token) {
        return token.is("\\") || token.is("/\\") || token.is("let") || token.is("if");
    }

    private Term argument() {
        return reachesRight(in.peek()) ? unannotated() : atom();
    }

    private Term constructed() {
        int arity = arityOf(in.peek());
        String constructor = in.next().text();
        List<Term> arguments = new ArrayList<>();
        while (arguments.size() < arity) {
            arguments.add(argument());
        }
        return new Term.Con(constructor, arguments);
    }

    /** Negative for a token that is no constructor. */
    private int arityOf(Token token) {
        return token.kind() == Token.Kind.NAME && names.find(NameSpace.TERM, token.text()) == null
                ? in.language().termConstructors().getOrDefault(token.text(), -1)
                : -1;
    }

    private Term atom() {
        Token first = in.peek();
        if (first.kind() == Token.Kind.NAME) {
            return named(in.next());
        }
        if (first.kind() == Token.Kind.NUMERAL) {
            return new Term.Literal(Type.Base.INT, in.next().text());
        }
        if (in.skip("True") || in.skip("False")) {
            return new Term.Literal(Type.Base.BOOL, first.text());
        }
        if (!in.skip("(")) {
            throw in.expected("a term");
        }
        Term term = in.peek().is(")") ? Term.Literal.UNIT : term();
        if (in.skip(",")) {
            needs(Term.Con.PAIR, first, "pairs");
            term = new Term.Con(Term.Con.PAIR, List.of(term, term()));
        }
        in.expect(")");
        return term;
    }

    private Term named(Token name) {
        NameResolver.Bound bound = names.find(NameSpace.TERM, name.text());
        if (bound != null) {
            return new Term.Var(bound.name);
        }
        if (arityOf(name) == 0) {
            return new Term.Con(name.text(), List.of());
        }
        throw in.error(
                name,
                arityOf(name) > 0
                        ? name.text() + " takes arguments: put it in parentheses with them"
                        : "unbound term variable " + name.brief());
    }
}
