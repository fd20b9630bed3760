package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Types and terms over very few names, so that shadowing and capture are the rule. */
final class RandomSyntax {
    static final List<Name> NAMES = List.of(Name.of("a"), Name.of("b"), new Name("a", 1), Name.of("a1"));

    static final Language LANGUAGE = BoundedLanguages.BOUNDED
            .extended()
            .with(Language.Form.UNUSED_QUANTIFIERS, Language.Form.ANNOTATED_LAMBDAS, Language.Form.OPEN_CONSTRUCTORS)
            .withType(SpecialForms.UNION, 2)
            .withType(SpecialForms.INTERSECTION, 2)
            .withType(SpecialForms.WHERE, 3)
            .withTerm(SpecialForms.IF, 3)
            .withTerm(SpecialForms.FIX, 1)
            .withTerm(SpecialForms.DEF, 1);

    private static final List<String> CONSTRUCTORS = List.of(
            Type.Con.LIST, Type.Con.PAIR, SpecialForms.UNION, SpecialForms.INTERSECTION, SpecialForms.WHERE, "ST");

    private final Random random;

    RandomSyntax(long seed) {
        this.random = new Random(seed);
    }

    Name name() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    Type type(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 9)) {
            case 0 -> random.nextBoolean() ? Type.Base.UNIT : Type.Extreme.TOP;
            case 1, 2 -> new Type.Var(name());
            case 3, 4 -> new Type.Arrow(type(depth - 1), type(depth - 1));
            case 5, 6 -> new Type.Forall(name(), type(depth / 2), type(depth - 1));
            default -> {
                String constructor = CONSTRUCTORS.get(random.nextInt(CONSTRUCTORS.size()));
                int arity = LANGUAGE.typeConstructors().getOrDefault(constructor, random.nextInt(3));
                yield new Type.Con(
                        constructor,
                        Stream.generate(() -> type(depth - 1)).limit(arity).toList());
            }
        };
    }

    Term term(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 13)) {
            case 0 -> Term.Literal.UNIT;
            case 1 -> new Term.Var(name());
            case 2 -> new Term.Lam(name(), term(depth - 1));
            case 3 -> new Term.App(term(depth - 1), term(depth - 1));
            case 4 -> new Term.Anno(term(depth - 1), type(2));
            case 5 -> new Term.TApp(term(depth - 1), type(2));
            case 6 -> new Term.TLam(name(), type(1), term(depth - 1), type(2));
            case 7 -> new Term.Let(name(), term(depth - 1), term(depth - 1));
            case 8 -> new Term.AnnotatedLam(name(), type(2), term(depth - 1));
            case 9 -> new Term.Con(SpecialForms.IF, List.of(term(depth / 2), term(depth / 2), term(depth - 1)));
            case 10 -> new Term.Con(SpecialForms.FIX, List.of(new Term.Lam(name(), term(depth - 1))));
            case 11 -> new Term.Con(SpecialForms.DEF, List.of(term(depth - 1)));
            default -> new Term.Con(Term.Con.PAIR, List.of(term(depth - 1), term(depth - 1)));
        };
    }

    /** A judgment under a context that declares every name. */
    Worklist judgment() {
        Worklist context = Worklist.EMPTY;
        for (Name name : NAMES) {
            context = context.push(new Declaration.TypeVar(name, Type.Extreme.TOP))
                    .push(new Declaration.Binding(name, new Type.Var(name)));
        }
        return context.push(
                switch (random.nextInt(4)) {
                    case 0 -> new Judgment.Subtype(type(4), type(4));
                    case 1 -> new Judgment.Check(term(4), type(3));
                    case 2 ->
                        new Judgment.Infer(
                                term(3),
                                new Continuation.ThenMatch(new Continuation.ThenApply(term(3), Continuation.End.DONE)));
                    default -> new Judgment.TypeApply(type(3), type(2), new Continuation.ThenSubtype(type(2)));
                });
    }
}
