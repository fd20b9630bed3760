package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Language.Form;
import java.util.function.Supplier;

/** Reads declarations and judgments. */
final class EntryParser {
    private final Cursor in;
    private final NameResolver names = new NameResolver();
    private final TypeParser types;
    private final TermParser terms;

    EntryParser(Cursor in, Worklist context) {
        this.in = in;
        this.types = new TypeParser(in, names);
        this.terms = new TermParser(in, names, types);
        for (Entry entry : context.entries()) {
            if (entry instanceof Declaration declaration) {
                names.assume(declaration);
            }
        }
    }

    Type type() {
        return types.type();
    }

    Declaration declaration() {
        Declaration declaration = unscopedDeclaration();
        names.assume(declaration);
        return declaration;
    }

    private Declaration unscopedDeclaration() {
        if (in.skip("~", Form.SUBTYPE_VARIABLES)) {
            return new Declaration.SubVar(declared(NameSpace.TYPE), types.bound());
        }
        if (in.skip(">", Form.ORDERED_CONTEXTS)) {
            in.expect("^");
            return new Declaration.Marker(declared(NameSpace.EXISTENTIAL));
        }
        if (in.skip("^", Form.EXISTENTIALS)) {
            Name name = declared(NameSpace.EXISTENTIAL);
            return in.skip("=", Form.ORDERED_CONTEXTS)
                    ? new Declaration.Solved(name, types.type())
                    : new Declaration.ExVar(name);
        }
        if (in.peek().kind() != Token.Kind.NAME) {
            throw in.expected("a declaration (a, a <: B or x : A)");
        }
        if (!in.peek(1).is(":")) {
            return new Declaration.TypeVar(declared(NameSpace.TYPE), types.bound());
        }
        Name name = declared(NameSpace.TERM);
        in.expect(":");
        return new Declaration.Binding(name, types.type());
    }

    private Name declared(NameSpace space) {
        return names.next(space, in.name().text());
    }

    Judgment judgment() {
        if (in.peek().is("with")) {
            return bind(types::type);
        }
        if (startsWithType()) {
            return about(types.type());
        }
        Term term = terms.term();
        if (in.skip("<=")) {
            return new Judgment.Check(term, types.type());
        }
        if (!in.atEnd() && !in.skip("=>")) {
            throw in.expected("'<=' or '=>'");
        }
        return new Judgment.Infer(term, continuation());
    }

    /** Types and terms begin alike, so the first symbol that only one of them can hold decides. */
    private boolean startsWithType() {
        int brackets = 0;
        for (int ahead = 0; in.peek(ahead).kind() != Token.Kind.END; ahead++) {
            Token token = in.peek(ahead);
            if (token.is("(") || token.is("[") || token.is("{")) {
                brackets++;
            } else if (token.is(")") || token.is("]") || token.is("}")) {
                brackets--;
            } else if (token.is("\\")
                    || token.is("/\\")
                    || token.is(":")
                    || token.is("<=")
                    || token.is("=>")
                    || token.is("|-")
                    || token.is("@")
                    || token.is("let")
                    || token.is("if")) {
                return false;
            } else if (token.is("forall")
                    || token.is("->")
                    || (brackets <= 0 && (token.is("<:") || token.is("|>") || token.is("*") || token.is("@@")))) {
                return true;
            }
        }
        return false;
    }

    /** The rest of a judgment that starts with a type. */
    private Judgment about(Type first) {
        if (in.skip("<:")) {
            return new Judgment.Subtype(first, types.type());
        }
        if (in.skip("|>", Form.MATCHING)) {
            return new Judgment.Match(first, continuation());
        }
        if (in.skip("*", Form.APPLICATION_JUDGMENTS)) {
            Term argument = terms.term();
            in.expect("=>>");
            return new Judgment.Apply(first, argument, continuation());
        }
        if (!in.skip("@@", Form.TYPE_APPLICATION)) {
            throw in.expected("'<:'");
        }
        Type argument = types.type();
        in.expect("=>>");
        return new Judgment.TypeApply(first, argument, continuation());
    }

    private Judgment bind(Supplier<Type> typeOfVariable) {
        in.needs(Form.LET, in.next());
        Token name = in.name();
        in.expect(":");
        Type type = typeOfVariable.get();
        in.expect("in");
        NameResolver.Bound variable = names.bindInTerm(NameSpace.TERM, name.text());
        in.enter();
        Judgment body = judgment();
        in.leave();
        names.unbind(variable);
        return new Judgment.Bind(variable.name, type, body);
    }

    private Continuation continuation() {
        if (in.atEnd() || in.peek().is(",") || in.peek().is("|-")) {
            return Continuation.End.DONE;
        }
        if (!in.peek().is("with") && !in.peek().text().equals("_")) {
            throw in.error(
                    in.peek(), "nothing follows here, as the type is inferred; to check against a type, write e <= A");
        }
        in.needs(Form.WORKLISTS, in.peek());
        in.enter();
        Judgment waiting = in.peek().is("with") ? bind(this::placeholder) : about(placeholder());
        in.leave();
        return Continuation.awaiting(waiting);
    }

    private Type placeholder() {
        if (!in.peek().text().equals("_")) {
            throw in.expected("'_'");
        }
        in.next();
        return Type.Base.UNIT;
    }
}
