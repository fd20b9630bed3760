package dev.lemmacheck.algorithmic.superf;

import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.CON;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.FLEX_L;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.FLEX_R;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.FORALL_L;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.FORALL_R;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.FUN;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.RIGID_L;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.RIGID_R;
import static dev.lemmacheck.algorithmic.superf.ConstrainingRules.X_2;

import dev.lemmacheck.algorithmic.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** SuperF with one thing wrong. */
@API(status = API.Status.INTERNAL)
public final class SuperfFaults {

    /** A fault that may be made in either algorithm. */
    private record Change(String name, String description, UnaryOperator<RuleSet> edit) {
        Fault of(SuperfAlgorithm parent) {
            return new Fault(name, description, new SuperfAlgorithm(() -> edit.apply(parent.definition())));
        }
    }

    private SuperfFaults() {}

    public static List<Fault> ofSuperf() {
        SuperfAlgorithm parent = SuperfAlgorithm.superf();
        List<Fault> faults = new ArrayList<>();
        for (List<Change> changes : List.of(checks(), inference(), constraining(), extrusion(), distributivity())) {
            changes.forEach(change -> faults.add(change.of(parent)));
        }
        faults.add(withoutExtrusionCheck(parent));
        return faults;
    }

    /** The variant shares its rules with its parent, so a few faults suffice to show that its properties can fail. */
    public static List<Fault> ofNoDistributivity() {
        SuperfAlgorithm parent = SuperfAlgorithm.withoutDistributivity();
        return Stream.concat(checks().stream(), extrusion().stream())
                .map(change -> change.of(parent))
                .toList();
    }

    private static List<Change> checks() {
        return List.of(
                new Change(
                        "no-srlc", "C-Flex-L and C-Flex-R do not check that a bound's roots are new.", bothFlex(c -> {
                            c.addBound();
                            c.requireAcyclic();
                        })),
                new Change(
                        "no-acyclicity",
                        "C-Flex-L and C-Flex-R do not check that the bounds stay acyclic.",
                        bothFlex(c -> {
                            c.requireNewRoots();
                            c.addBound();
                        })),
                new Change(
                        "rigid-before-flex",
                        "C-Rigid-L does not yield to C-Flex-R.",
                        rules -> rules.withConstraining(
                                RIGID_L.when(c -> c.rigid(c.left()) && !c.belowTop() && !c.reflexive()))));
    }

    private static UnaryOperator<RuleSet> bothFlex(Consumer<Constraint> record) {
        return rules -> rules.withConstraining(FLEX_L.firing(record.andThen(Constraint::propagateFromLowerBounds)))
                .withConstraining(FLEX_R.firing(record.andThen(Constraint::propagateToUpperBounds)));
    }

    private static List<Change> inference() {
        return List.of(
                new Change(
                        "abs-drops-outer",
                        "I-Abs forgets the bounds that its body puts on outer variables.",
                        rules -> rules.withInference(InferenceRules.ABS.firing(
                                i -> i.conclude(i.generalised(() -> InferenceRules.arrow(i), inside -> List.of()))))),
                new Change(
                        "abs-drops-inner",
                        "A generalised type keeps none of its bounds.",
                        rules -> rules.keeping((solver, type) -> Set.of())),
                new Change(
                        "if-any-condition",
                        "I-If does not ask that the condition be a Boolean.",
                        rules -> rules.withInference(InferenceRules.IF.firing(i -> {
                            i.infer(i.argument(0));
                            InferenceRules.joinBranches(i);
                        }))));
    }

    private static List<Change> constraining() {
        Consumer<Constraint> covariantly =
                c -> ConstrainingRules.compareArguments(c, (Constructed) c.left(), (Constructed) c.right());
        Consumer<Constraint> onlyRecord = ConstrainingRules::checkAndRecord;
        return List.of(
                firing("fun-covariant", "C-Fun compares parameters covariantly.", FUN, covariantly),
                firing("con-covariant", "C-Con takes every constructor to be covariant.", CON, covariantly),
                firing(
                        "flex-l-no-propagation",
                        "C-Flex-L does not compare the new bound with the lower bounds.",
                        FLEX_L,
                        onlyRecord),
                firing(
                        "flex-r-no-propagation",
                        "C-Flex-R does not compare the new bound with the upper bounds.",
                        FLEX_R,
                        onlyRecord),
                firing("rigid-l-forgets", "C-Rigid-L leaves no bound for the enclosing solver.", RIGID_L, c -> {}),
                firing("rigid-r-forgets", "C-Rigid-R leaves no bound for the enclosing solver.", RIGID_R, c -> {}),
                firing(
                        "rigid-l-no-extrusion",
                        "C-Rigid-L does not extrude.",
                        RIGID_L,
                        c -> c.delay(c.left(), c.right())),
                firing(
                        "rigid-r-wrong-polarity",
                        "C-Rigid-R extrudes its lower bound as a negative type.",
                        RIGID_R,
                        c -> c.delay(c.extrude(c.left(), Polarity.NEGATIVE), c.right())),
                firing(
                        "forall-r-flexible",
                        "C-Forall-R opens its quantifier with a flexible variable.",
                        FORALL_R,
                        c -> c.resume(c.compareInside(Variable.Kind.ORDINARY))),
                firing(
                        "forall-r-drops-outer",
                        "C-Forall-R forgets the bounds that were delayed.",
                        FORALL_R,
                        c -> c.compareInside(Variable.Kind.SKOLEM)),
                firing("forall-l-drops-bounds", "C-Forall-L does not solve the quantifier's bounds.", FORALL_L, c -> {
                    Poly poly = (Poly) c.left();
                    c.premise(
                            poly.body().map(Polarity.POSITIVE, c.open(poly, c.solver(), Variable.Kind.ORDINARY)),
                            c.right());
                }));
    }

    /** The parent's own rule keeps its side conditions, which distributivity may have added to. */
    private static Change firing(String name, String description, Rule<Constraint> rule, Consumer<Constraint> fire) {
        return new Change(
                name,
                description,
                rules -> rules.withConstraining(rules.constraining(rule.name()).firing(fire)));
    }

    private static List<Change> extrusion() {
        return List.of(
                extruding(
                        "skolem-to-fresh",
                        "X-2 extrudes a skolem to a fresh variable, not to Top or Bot.",
                        x -> x.substitute(x::approximant, (skolem, position) -> x.rigidCopy(skolem))),
                extruding(
                        "skolem-extremes-swapped",
                        "X-2 extrudes a positive skolem to Bot, and a negative one to Top.",
                        x -> x.substitute(
                                x::approximant,
                                (skolem, position) -> Extrusion.extreme(skolem, position.times(Polarity.NEGATIVE)))),
                extruding(
                        "approximants-swapped",
                        "X-2 takes the lower approximant for the upper, and the reverse.",
                        x -> x.substitute(
                                (variable, position) -> x.approximant(variable, position.times(Polarity.NEGATIVE)),
                                Extrusion::extreme)),
                extruding(
                        "approximants-unlinked",
                        "X-2 puts no bound between a variable and its approximants.",
                        x -> x.substitute((variable, position) -> x.rigidCopy(variable), Extrusion::extreme)));
    }

    private static Fault withoutExtrusionCheck(SuperfAlgorithm parent) {
        Rule<Extrusion> unchecked = X_2.firing(x -> x.substitute(x::approximant, Extrusion::extreme));
        return new Change(
                        "no-extrusion-check",
                        "X-2 does not check X-ok (Definition B.8).",
                        rules -> rules.withExtrusion(unchecked))
                .of(parent)
                .equivalentBecause(
                        "X-ok fails only where a quantifier's bounds mention a skolem. A skolem replaces only the variable"
                                + " of a quantifier in an annotation, and annotations have no bounds, so the check always passes.");
    }

    private static Change extruding(String name, String description, Consumer<Extrusion> fire) {
        Consumer<Extrusion> safe = Extrusion::requireSafe;
        return new Change(name, description, rules -> rules.withExtrusion(X_2.firing(safe.andThen(fire))));
    }

    private static List<Change> distributivity() {
        return List.of(
                firing(
                        "distr-r-drops-quantifier",
                        "C-Forall-Distr-R instantiates the quantifier that it should hoist.",
                        Distributivity.RIGHT,
                        c -> {
                            Poly hoisted = (Poly) Distributivity.hoisted(c);
                            c.guardedPremise(
                                    c.left(),
                                    hoisted.body()
                                            .map(
                                                    Polarity.NEGATIVE,
                                                    c.open(hoisted, c.solver(), Variable.Kind.ORDINARY)));
                        }),
                new Change(
                        "forall-l-ignores-distr",
                        "C-Forall-L does not yield to the rules of distributivity.",
                        rules -> rules.withConstraining(FORALL_L)));
    }
}
