package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A translation of derivations into a target, with one entry for each declarative rule. A derivation of
 * {@code e <= A} or {@code e => A} becomes a term of type {@code |A|}. Every other judgment takes a type
 * {@code A} to a type {@code B}, and its derivation becomes a coercion, a function of type {@code |A| -> |B|}.
 */
@API(status = API.Status.INTERNAL)
public final class Elaboration {
    /** What one declarative rule becomes. */
    @FunctionalInterface
    public interface Image {
        TargetTerm of(Node node);
    }

    private final Target target;
    private final Translation translation;
    private final Map<String, Image> images;

    private Elaboration(Target target, Translation translation, Map<String, Image> images) {
        this.target = target;
        this.translation = translation;
        this.images = images;
    }

    /** An elaboration that knows the rules for {@code let}, lists and pairs, and no other yet. */
    public static Elaboration into(Target target, Translation translation) {
        return new Elaboration(target, translation, Map.of())
                .with("<=List", Images::covariant)
                .with("<=Pair", Images::covariant)
                .with("Let=>", Images::let)
                .with("Let<=", Images::let)
                .with("Pair=>", Images::pair)
                .with("Pair<=", Images::pair);
    }

    public Elaboration with(String rule, Image image) {
        Map<String, Image> all = new HashMap<>(images);
        all.put(rule, image);
        return new Elaboration(target, translation, all);
    }

    public Elaboration retargeted(Target other) {
        return new Elaboration(other, translation, images);
    }

    public Target target() {
        return target;
    }

    /** The first rule of the derivation that has no image, such as one that a plugin added. */
    public Optional<String> unknownRule(Derivation derivation) {
        if (!images.containsKey(derivation.rule())) {
            return Optional.of(derivation.rule());
        }
        for (Derivation premise : derivation.premises()) {
            Optional<String> unknown = unknownRule(premise);
            if (unknown.isPresent()) {
                return unknown;
            }
        }
        return Optional.empty();
    }

    /**
     * The derivation's image, not yet checked.
     *
     * @throws IllTyped if a rule has no image, or lacks a premise that its image is made from
     */
    public Elaborated elaborate(Derivation derivation) {
        return elaborate(derivation, new Binders());
    }

    /** The same, with the coercions applied and those that do nothing left out. */
    public Elaborated simplified(Derivation derivation) {
        Binders binders = new Binders();
        Elaborated image = elaborate(derivation, binders);
        return new Elaborated(target, image.context(), new Simplifier(binders).simplify(image.term()), image.type());
    }

    private Elaborated elaborate(Derivation derivation, Binders binders) {
        Worklist context = translation.context(derivation.context(), binders);
        Node root = new Node(this, binders, derivation);
        Claim claim = derivation.claim();
        Type type = claim instanceof Claim.Checks || claim instanceof Claim.Infers
                ? root.result()
                : new Type.Arrow(root.source(), root.result());
        return new Elaborated(target, context, root.image(), translation.type(type));
    }

    /** The simplified term as text, once the target has checked it; or a sentence on why there is none. */
    public String show(Derivation derivation) {
        try {
            Elaborated image = simplified(derivation);
            return image.text()
                    + image.fault()
                            .map(why -> "  -- ill typed in " + target.name() + ": " + why)
                            .orElse("");
        } catch (IllTyped none) {
            return "-- no term: " + none.getMessage();
        }
    }

    Translation translation() {
        return translation;
    }

    Image image(String rule) {
        Image image = images.get(rule);
        if (image == null) {
            throw new IllTyped("the rule " + rule + " has no elaboration");
        }
        return image;
    }
}
