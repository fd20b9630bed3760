package dev.lemmacheck.syntax;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * The forms that one calculus has, beyond base types, variables, arrows, quantifiers, lambdas,
 * applications and annotations.
 *
 * @param name what error messages call the calculus
 * @param typeConstructors the arity of each {@link Type.Con}
 * @param termConstructors the arity of each {@link Term.Con}
 */
@API(status = API.Status.STABLE)
public record Language(
        String name, Set<Form> forms, Map<String, Integer> typeConstructors, Map<String, Integer> termConstructors) {

    /** A form that only some calculi have. */
    public enum Form {
        /** {@link Type.Extreme}. */
        TOP_AND_BOT("Top or Bot"),
        /** A bound other than {@code Top} on a quantifier or a declaration. */
        BOUNDS("bounds on variables"),
        TYPE_APPLICATION("type application (e @A)"),
        TYPE_ABSTRACTION("type abstraction (/\\a. e : A)"),
        /** Without it, a quantifier's variable must occur in its body. */
        UNUSED_QUANTIFIERS("quantifiers whose variable is unused"),
        LET("let"),
        ANNOTATED_LAMBDAS("annotated lambdas: write (\\x. e : A -> B)"),
        /** Any capitalised name is a type constructor, with as many arguments as are written. */
        OPEN_CONSTRUCTORS("type constructors of the user's own"),
        SUBTYPE_VARIABLES("subtype variables (~a)"),
        EXISTENTIALS("existential variables (^a)"),
        /** Several judgments in one worklist, and continuations. */
        WORKLISTS("whole worklists"),
        /** {@link Judgment.Apply}, which bidirectional rules make of an application. */
        APPLICATION_JUDGMENTS("application judgments (A * e =>>)"),
        /** With matching, only an arrow is applied to a term. */
        MATCHING("matching (A |>)"),
        ORDERED_CONTEXTS("solved variables (^a = t) or markers (>^a)");

        private final String description;

        Form(String description) {
            this.description = description;
        }
    }

    @API(status = API.Status.INTERNAL)
    public Language {
        Set<Form> copy = EnumSet.noneOf(Form.class);
        copy.addAll(forms);
        forms = copy;
        // Sorted, since generators walk them and must not depend on hash order.
        typeConstructors = Collections.unmodifiableMap(new TreeMap<>(typeConstructors));
        termConstructors = Collections.unmodifiableMap(new TreeMap<>(termConstructors));
    }

    /** A language with these forms, and no constructor. */
    public static Language of(String name, Form... forms) {
        return new Language(name, Set.of(forms), Map.of(), Map.of());
    }

    /** The read-only view is made here, so that {@link #has}, which is asked at most nodes, goes without it. */
    @Override
    public Set<Form> forms() {
        return Collections.unmodifiableSet(forms);
    }

    public boolean has(Form form) {
        return forms.contains(form);
    }

    /** The words in which a form is refused. */
    @API(status = API.Status.INTERNAL)
    public String lacks(Form form) {
        return name + " has no " + form.description;
    }

    /** The same forms under another name. */
    public Language named(String newName) {
        return new Language(newName, forms, typeConstructors, termConstructors);
    }

    /** With these forms too. */
    public Language with(Form... more) {
        Set<Form> all = EnumSet.noneOf(Form.class);
        all.addAll(forms);
        all.addAll(List.of(more));
        return new Language(name, all, typeConstructors, termConstructors);
    }

    /** Without these forms. */
    public Language without(Form... fewer) {
        Set<Form> rest = EnumSet.noneOf(Form.class);
        rest.addAll(forms);
        List.of(fewer).forEach(rest::remove);
        return new Language(name, rest, typeConstructors, termConstructors);
    }

    /**
     * With the type {@code constructor A1 ... An}, for {@code arity} arguments.
     *
     * @throws IllegalArgumentException unless the name is a capitalised word that the notation does not reserve, and the arity is 0 or more
     */
    public Language withType(String constructor, int arity) {
        if (!SpecialForms.isType(constructor)) {
            requireReadable(constructor, arity);
        }
        Map<String, Integer> all = new TreeMap<>(typeConstructors);
        all.put(constructor, arity);
        return new Language(name, forms, all, termConstructors);
    }

    /**
     * With the term {@code constructor e1 ... en}, for {@code arity} arguments.
     *
     * @throws IllegalArgumentException as {@link #withType} does
     */
    public Language withTerm(String constructor, int arity) {
        requireReadable(constructor, arity);
        Map<String, Integer> all = new TreeMap<>(termConstructors);
        all.put(constructor, arity);
        return new Language(name, forms, typeConstructors, all);
    }

    /** With {@code let}, lists and pairs, which the papers use in examples and leave out of their rules. */
    public Language extended() {
        return with(Form.LET)
                .withType(Type.Con.LIST, 1)
                .withType(Type.Con.PAIR, 2)
                .withTerm(Term.Con.PAIR, 2);
    }

    /** A case is stored as text, so one with a constructor that cannot be read could not be replayed. */
    private static void requireReadable(String constructor, int arity) {
        if (!Lexer.isName(constructor) || !Character.isUpperCase(constructor.codePointAt(0))) {
            throw new IllegalArgumentException(
                    "'" + constructor
                            + "' cannot name a constructor: it must be one capitalised word that the notation does not reserve");
        }
        if (arity < 0) {
            throw new IllegalArgumentException(constructor + " cannot take " + arity + " arguments");
        }
    }
}
