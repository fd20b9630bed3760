package dev.lemmacheck.algorithmic.worklist;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.algorithmic.worklist.Part.Role;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * One reduction rule, {@code G, entry --> {t/^a}(G, pushed...) when conditions}, as an immutable value.
 * {@link Rules} starts one, and each method here gives a new rule with one more part:
 *
 * <pre>{@code
 * subtyping("10", "A1 -> A2 <: B1 -> B2", ARROW, ARROW)
 *         .subtype("A2 <: B2", (a, b, g) -> new Subtype(a.to(), b.to()))
 *         .subtype("B1 <: A1", (a, b, g) -> new Subtype(b.from(), a.from()))
 * }</pre>
 *
 * Entries are pushed in the order written, so the last is worked on first. A part must be a pure function
 * of its arguments, and must not depend on how a variable is spelt. Its text is what reports show, and
 * {@link #without} finds it by.
 *
 * @param <A> the entry's first operand
 * @param <B> its second operand, or the whole entry if it is neither a subtyping nor a checking judgment
 */
@API(status = STABLE)
public final class Rule<A, B> {
    /** A side condition. */
    @FunctionalInterface
    public interface Test<A, B> {
        boolean holds(A first, B second, Context g);
    }

    /** Something that the right side of a rule mentions. */
    @FunctionalInterface
    public interface Value<A, B, R> {
        R of(A first, B second, Context g);
    }

    private final String name;
    private final Pattern pattern;
    private final boolean overrides;
    private final List<Part> parts;

    Rule(String name, Pattern pattern, boolean overrides, List<Part> parts) {
        this.name = name;
        this.pattern = pattern;
        this.overrides = overrides;
        this.parts = List.copyOf(parts);
    }

    /** Adds a condition that the left side already shows, such as that both sides are one variable. */
    public Rule<A, B> where(String text, Test<A, B> test) {
        return with(new Part.Condition(Role.PATTERN, text, erasedTest(test)));
    }

    /** Adds a side condition. */
    public Rule<A, B> when(String text, Test<A, B> test) {
        return with(new Part.Condition(Role.CONDITION, text, erasedTest(test)));
    }

    /** Pushes a declaration. */
    public Rule<A, B> declare(String text, Value<A, B, Entry> declaration) {
        return with(new Part.Push(Role.DECLARATION, text, erased(declaration)));
    }

    /** Pushes the declaration of {@link Context#existential g.existential(index)}. */
    public Rule<A, B> declareExistential(String text, int index) {
        return with(existential(Role.DECLARATION, text, index));
    }

    /** Declares {@code g.existential(index)} where the variable that this rule {@linkplain #solve solves} stood. */
    public Rule<A, B> insertExistential(String text, int index) {
        return with(existential(Role.INSERTION, text, index));
    }

    /** Pushes a subtyping judgment. */
    public Rule<A, B> subtype(String text, Value<A, B, Judgment.Subtype> judgment) {
        return with(new Part.Push(Role.SUBTYPING, text, erased(judgment)));
    }

    /** Pushes any other judgment. */
    public Rule<A, B> push(String text, Value<A, B, Entry> judgment) {
        return with(new Part.Push(Role.JUDGMENT, text, erased(judgment)));
    }

    /** Pushes the judgment's continuation with {@code result} for its placeholder: the papers' {@code [A/a]w}. */
    public Rule<A, B> resume(String text, Value<A, B, Type> result) {
        return with(new Part.Push(Role.RESULT, text, erased(result)));
    }

    /**
     * Solves an existential variable throughout the worklist, pushed entries included, by the algorithm's
     * own substitution. Where that is undefined the rule does not apply.
     *
     * @throws IllegalStateException if the rule solves a variable already
     */
    public Rule<A, B> solve(String text, Value<A, B, Type.Ex> variable, Value<A, B, Type> solution) {
        if (parts.stream().anyMatch(Part.Solution.class::isInstance)) {
            throw new IllegalStateException("rule " + name + " solves a variable already");
        }
        return with(new Part.Solution(text, erased(variable), erased(solution)));
    }

    /** Where this rule applies, rules that do not override are not asked. For a new form that a general rule covers. */
    public Rule<A, B> overriding() {
        return new Rule<>(name, pattern, true, parts);
    }

    /** The same rule under another name. */
    public Rule<A, B> named(String newName) {
        return new Rule<>(newName, pattern, overrides, parts);
    }

    /**
     * The rule less one part.
     *
     * @throws IllegalArgumentException if no part has this text
     */
    public Rule<A, B> without(String text) {
        List<Part> rest = new ArrayList<>(parts);
        rest.remove(indexOf(text));
        return new Rule<>(name, pattern, overrides, rest);
    }

    /**
     * The rule with one pushed entry changed.
     *
     * @throws IllegalArgumentException if no pushed entry has this text
     */
    @API(status = API.Status.INTERNAL)
    public Rule<A, B> changing(String text, String newText, UnaryOperator<Entry> change) {
        int index = indexOf(text);
        if (!(parts.get(index) instanceof Part.Push push)) {
            throw new IllegalArgumentException("'" + text + "' is no entry that rule " + name + " pushes");
        }
        List<Part> changed = new ArrayList<>(parts);
        changed.set(index, push.changed(newText, change));
        return new Rule<>(name, pattern, overrides, changed);
    }

    /** The name that traces show, and by which a {@link WorklistAlgorithm} finds the rule. */
    public String name() {
        return name;
    }

    @API(status = API.Status.INTERNAL)
    public List<Part> parts() {
        return parts;
    }

    Pattern pattern() {
        return pattern;
    }

    boolean overrides() {
        return overrides;
    }

    private int indexOf(String text) {
        List<String> texts = RuleText.texts(this, Role.values());
        if (!texts.contains(text)) {
            throw new IllegalArgumentException("rule " + name + " has no part '" + text + "'; it has " + texts);
        }
        return texts.indexOf(text);
    }

    private static Part existential(Role role, String text, int index) {
        return new Part.Push(role, text, (a, b, g) -> new Declaration.ExVar(g.name(index)));
    }

    private Rule<A, B> with(Part part) {
        List<Part> more = new ArrayList<>(parts);
        more.add(part);
        return new Rule<>(name, pattern, overrides, more);
    }

    @SuppressWarnings("unchecked") // A part runs only on operands that the pattern's shapes have admitted.
    private Test<Object, Object> erasedTest(Test<A, B> test) {
        return (Test<Object, Object>) test;
    }

    @SuppressWarnings("unchecked") // As above.
    private <R> Value<Object, Object, R> erased(Value<A, B, R> value) {
        return (Value<Object, Object, R>) value;
    }
}
