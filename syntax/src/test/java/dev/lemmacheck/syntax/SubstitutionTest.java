package dev.lemmacheck.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Both sides of every calculus share substitution, so it is tested against one that has no names to capture. */
class SubstitutionTest {
    /** Bound variables become the distance to their binder; {@code free} says what each free one becomes. */
    private static String nameless(Type type, List<Name> binders, Function<Name, String> free) {
        if (type instanceof Type.Var var) {
            return binders.contains(var.name()) ? "#" + binders.indexOf(var.name()) : free.apply(var.name());
        }
        if (type instanceof Type.Arrow arrow) {
            return "(" + nameless(arrow.from(), binders, free) + ">" + nameless(arrow.to(), binders, free) + ")";
        }
        if (type instanceof Type.Forall forall) {
            List<Name> inner = Stream.concat(Stream.of(forall.variable()), binders.stream())
                    .toList();
            return "{" + nameless(forall.bound(), binders, free) + "." + nameless(forall.body(), inner, free) + "}";
        }
        return type instanceof Type.Con con
                ? con.name()
                        + con.arguments().stream()
                                .map(each -> nameless(each, binders, free))
                                .toList()
                : type.toString();
    }

    private static String nameless(Type type) {
        return nameless(type, List.of(), Name::toString);
    }

    @Property(seed = "1", tries = 5_000)
    void agreesWithNamelessSubstitution(@ForAll long seed) {
        RandomSyntax random = new RandomSyntax(seed);
        Type type = random.type(5);
        Type by = random.type(2);
        Name variable = random.name();
        assertThat(nameless(Substitution.apply(type, new Type.Var(variable), by)))
                .isEqualTo(nameless(type, List.of(), name -> name.equals(variable) ? nameless(by) : name.toString()));
    }

    @Property(seed = "2", tries = 5_000)
    void alphaEquivalenceIsEqualityOfNamelessForms(@ForAll long seed) {
        RandomSyntax random = new RandomSyntax(seed);
        Type left = new Type.Forall(random.name(), Type.Extreme.TOP, random.type(1));
        Type right = new Type.Forall(random.name(), Type.Extreme.TOP, random.type(1));
        assertThat(Alpha.equal(left, right)).isEqualTo(nameless(left).equals(nameless(right)));
    }

    @Property(seed = "3", tries = 2_000)
    void substitutionInATermCapturesNothing(@ForAll long seed) {
        RandomSyntax random = new RandomSyntax(seed);
        Term term = random.term(4);
        Term by = random.term(2);
        Name variable = random.name();
        Set<Name> expected = new HashSet<>(Terms.free(term));
        Set<Name> expectedTypes = new HashSet<>(Terms.freeTypeVariables(term));
        if (expected.remove(variable)) {
            expected.addAll(Terms.free(by));
            expectedTypes.addAll(Terms.freeTypeVariables(by));
        }
        Term result = Terms.substitute(term, variable, by);
        assertThat(Terms.free(result)).isEqualTo(expected);
        assertThat(Terms.freeTypeVariables(result)).isEqualTo(expectedTypes);
    }

    @Test
    void renamesAQuantifierThatWouldCapture() {
        JudgmentReader reader = new JudgmentReader(BoundedLanguages.BOUNDED);
        JudgmentReader inside = reader.under(reader.context("b"));
        Type opened = ((Type.Forall) inside.type("forall a b. a -> b")).open(inside.type("b"));
        assertThat(Printer.ascii().print(opened)).isEqualTo("forall b1. b -> b1");
    }
}
