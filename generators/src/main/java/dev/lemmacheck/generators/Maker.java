package dev.lemmacheck.generators;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * Builds the parts of one case, as a pure function of its dice. A {@code size} is a budget of constructors. All
 * that is built is well formed, provided that the contexts and types passed in came from this maker. What is
 * said to be derivable is so by construction, unless the maker is {@linkplain #slipping slipping}.
 */
@API(status = STABLE)
public final class Maker {
    private static final int TRIES = 6;

    private final Profile profile;
    private final Dice dice;
    private final Style style;
    private final Names names;
    /** The odds against a slip of weight one; zero when there is none to come. */
    private int slipOdds;

    private boolean slipped;

    public Maker(Profile profile, Dice dice) {
        this(profile, dice, new Style(dice), new Names(), 0);
    }

    private Maker(Profile profile, Dice dice, Style style, Names names, int slipOdds) {
        this.profile = profile;
        this.dice = dice;
        this.style = style;
        this.names = names;
        this.slipOdds = slipOdds;
    }

    /** A maker of near misses: it breaks at most one premise while it builds about {@code size} constructors. */
    public Maker slipping(int size) {
        // Without bounds there are about half as many premises to break.
        int odds = (8 + Math.max(0, size)) * (has(Language.Form.BOUNDS) ? 6 : 3) / 8;
        return new Maker(profile, dice, style, names, odds);
    }

    /**
     * Whether a recipe should now break a premise. A premise that is met seldom deserves a greater weight: the
     * built-in recipes use 1 to 12.
     */
    @API(status = API.Status.INTERNAL)
    public boolean slips(int weight) {
        if (slipOdds == 0 || dice.below(slipOdds) >= weight) {
            return false;
        }
        slipOdds = 0;
        slipped = true;
        return true;
    }

    public Profile profile() {
        return profile;
    }

    public Dice dice() {
        return dice;
    }

    public Name typeName() {
        return names.type();
    }

    public Name termName() {
        return names.term();
    }

    @API(status = API.Status.INTERNAL)
    public Name existentialName() {
        return names.existential();
    }

    /** A declarative context: type variables and term variables. */
    public Worklist context(int size) {
        return extend(Worklist.EMPTY, size);
    }

    /** A declarative context with more declarations on its right. */
    public Worklist extend(Worklist context, int size) {
        return RandomEntries.extend(this, context, size);
    }

    /** A context with every kind of declaration that the language has. */
    @API(status = API.Status.INTERNAL)
    public Worklist algorithmicContext(int size) {
        return RandomEntries.algorithmicContext(this, size);
    }

    /** Any type over all the variables of the context, whatever their kind. */
    public Type type(Worklist context, int size) {
        return RandomTypes.type(this, context, size);
    }

    public Type monotype(Worklist context, int size) {
        return RandomTypes.monotype(this, context, size);
    }

    /** A bound for a variable: always {@code Top} in a language without bounds. */
    public Type bound(Worklist context, int size) {
        return RandomTypes.bound(this, context, size);
    }

    public Type.Forall quantified(Worklist context, int size) {
        return RandomTypes.quantified(this, context, size);
    }

    /** A type in which a variable of the context is free. */
    @API(status = API.Status.INTERNAL)
    public Type mentioning(Worklist context, Type.Variable variable, int size) {
        return RandomTypes.mentioning(this, type(context, size), variable);
    }

    /** A well-scoped term, which is seldom well typed. */
    public Term term(Worklist context, int size) {
        return RandomTerms.term(this, Scopes.forTerms(context), size);
    }

    /** A type {@code B} with {@code type <: B}, which may be the type itself. */
    public Type supertype(Worklist context, Type type) {
        return SubtypingRecipes.related(this, context, type, true, SubtypingRecipes.GROWTH);
    }

    /** A type {@code A} with {@code A <: type}, which may be the type itself. */
    public Type subtype(Worklist context, Type type) {
        return SubtypingRecipes.related(this, context, type, false, SubtypingRecipes.GROWTH);
    }

    /** A supertype that differs from the type, if a few tries find one. */
    @API(status = API.Status.INTERNAL)
    public Type properSupertype(Worklist context, Type type) {
        return otherThan(type, () -> supertype(context, type));
    }

    /** A subtype that differs from the type, if a few tries find one. */
    @API(status = API.Status.INTERNAL)
    public Type properSubtype(Worklist context, Type type) {
        return otherThan(type, () -> subtype(context, type));
    }

    private static Type otherThan(Type type, Supplier<Type> related) {
        Type found = related.get();
        for (int tries = TRIES; tries > 0 && Alpha.equal(found, type); tries--) {
            found = related.get();
        }
        return found;
    }

    /** A type that is both a subtype and a supertype of the given one. */
    public Type equivalent(Worklist context, Type type) {
        return Instances.equivalent(this, context, type);
    }

    /** A monotype below the bound, if one is found. */
    public Optional<Type> instance(Worklist context, Type bound) {
        return Optional.ofNullable(Instances.of(this, context, bound));
    }

    /** An arrow that the type matches, which is the arrow that applying it reaches. */
    public Optional<Type.Arrow> match(Worklist context, Type type) {
        return Optional.ofNullable(Instances.match(this, context, type));
    }

    /** A type that matches the arrow: the arrow under none, one or more quantifiers. */
    public Type function(Worklist context, Type.Arrow arrow) {
        return Abstraction.function(this, context, arrow);
    }

    /** A derivable {@code type @@ B =>> C}, if the type can be applied to a type. */
    public Optional<Claim.TypeApplies> typeApplication(Worklist context, Type type) {
        return Optional.ofNullable(Instances.typeApplication(this, context, type));
    }

    /** A maker of terms over a declarative context, to which it adds what they need. */
    public TermMaker terms(Worklist context) {
        return new TermMaker(this, context);
    }

    /** A term that checks against the type, in the context with its assumptions added. */
    public Typed checking(Worklist context, Type type, int size) {
        TermMaker terms = terms(context);
        return terms.closing(terms.check(context, type, size), type);
    }

    /** A term and a type that it checks against. */
    public Typed checking(Worklist context, int size) {
        if (dice.oneIn(4)) {
            Typed inferred = inferring(context, size - size / 5);
            return new Typed(inferred.context(), inferred.term(), supertype(context, inferred.type()));
        }
        // Top has checking rules of its own, and is too rare among random types to exercise them.
        boolean top = has(Language.Form.TOP_AND_BOT) && dice.oneIn(8);
        Type type = top ? Type.Extreme.TOP : type(context, 1 + dice.below(1 + Math.max(0, size) / 3));
        return checking(context, type, size - sizeOf(type));
    }

    /** A term that infers the type, in the context with its assumptions added. */
    public Typed inferring(Worklist context, Type type, int size) {
        TermMaker terms = terms(context);
        return terms.closing(terms.infer(context, type, size), type);
    }

    /** A term and a type that it infers. */
    public Typed inferring(Worklist context, int size) {
        TermMaker terms = terms(context);
        Typed inferred = terms.infer(context, size);
        return terms.closing(inferred.term(), inferred.type());
    }

    /** A derivable worklist with no existential variable. It has one judgment in a language without worklists. */
    @API(status = API.Status.INTERNAL)
    public Worklist derivableWorklist(int size) {
        return DerivableWorklists.make(this, size);
    }

    /** Hides some monotypes behind new existential variables, so that a derivable worklist stays derivable. */
    @API(status = API.Status.INTERNAL)
    public Worklist withExistentials(Worklist worklist) {
        return profile.has(Language.Form.EXISTENTIALS) ? new Disguise(this, worklist).result() : worklist;
    }

    boolean maySlip() {
        return slipOdds != 0;
    }

    boolean slipped() {
        return slipped;
    }

    Style style() {
        return style;
    }

    Names names() {
        return names;
    }

    boolean has(Language.Form form) {
        return profile.has(form);
    }

    boolean percent(int chance) {
        return dice.below(100) < chance;
    }

    /** From 1 up to {@code size}, and 1 for less. */
    int upTo(int size) {
        return size <= 1 ? 1 : 1 + dice.below(size);
    }

    int sizeOf(Type type) {
        return profile.size.of(type);
    }
}
