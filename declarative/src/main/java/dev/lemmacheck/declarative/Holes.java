package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The guesses of one search. A hole stands for a monotype of its scope. It is filled with a head alone: a
 * base type, a variable, or a constructor of new holes. It is never filled with another hole or with a type
 * from the goal, so nothing here unifies, and scopes never change.
 */
final class Holes {
    /** Holes travel through types as existential variables with a text that cannot be written. */
    private static final String TEXT = "?";

    static final class Hole {
        final Worklist scope;
        /** How far inside its guess this hole lies. */
        final int depth;

        @Nullable
        Type head;
        /** The choices that led to the head. */
        long causes;
        /** The judgments that wait for a head. */
        @Nullable
        Link<Goal> waiting;

        private @Nullable Type completed;

        private Hole(Worklist scope, int depth) {
            this.scope = scope;
            this.depth = depth;
        }
    }

    /** How to undo the changes made so far, latest first. Only an empty hole is ever changed. */
    record Trail(
            Hole hole,
            @Nullable Link<Goal> waiting,
            @Nullable Trail earlier) {}

    private final List<Hole> holes = new ArrayList<>();
    private @Nullable Trail trail;

    static boolean isHole(Type.Ex existential) {
        return TEXT.equals(existential.name().text());
    }

    Type.Ex make(Worklist scope, int depth) {
        holes.add(new Hole(scope, depth));
        return new Type.Ex(new Name(TEXT, holes.size() - 1));
    }

    boolean none() {
        return holes.isEmpty();
    }

    Hole get(Type.Ex existential) {
        if (!isHole(existential)) {
            throw new IllegalArgumentException(
                    "unbound existential variable ^" + existential.name().text());
        }
        return holes.get(existential.name().id());
    }

    /** Whether the judgment is between two empty holes, so that it says nothing yet about either. */
    boolean mustWait(Judgment judgment) {
        return judgment instanceof Judgment.Subtype it && isEmpty(it.left()) && isEmpty(it.right());
    }

    private boolean isEmpty(Type type) {
        return type instanceof Type.Ex existential && get(existential).head == null;
    }

    /** Notes a goal that {@link #mustWait} on its holes. */
    void await(Goal goal) {
        Judgment.Subtype judgment = (Judgment.Subtype) goal.judgment;
        await(get((Type.Ex) judgment.left()), goal);
        if (!judgment.left().equals(judgment.right())) {
            await(get((Type.Ex) judgment.right()), goal);
        }
    }

    private void await(Hole hole, Goal goal) {
        trail = new Trail(hole, hole.waiting, trail);
        hole.waiting = new Link<>(goal, hole.waiting);
    }

    void fill(Hole hole, Type head, long causes) {
        trail = new Trail(hole, hole.waiting, trail);
        hole.head = head;
        hole.causes = causes;
    }

    @Nullable
    Trail trail() {
        return trail;
    }

    @SuppressWarnings("ReferenceEquality") // The mark is a place in the trail.
    void undoTo(@Nullable Trail mark) {
        for (; trail != null && trail != mark; trail = trail.earlier()) {
            trail.hole().head = null;
            trail.hole().waiting = trail.waiting();
        }
    }

    /** The monotype that a guess has become, with {@code 1} for each empty hole. For the end of a search. */
    Type completed(Type guess) {
        if (guess instanceof Type.Ex existential) {
            Hole hole = get(existential);
            if (hole.completed == null) {
                hole.completed = hole.head == null ? Type.Base.UNIT : completed(hole.head);
            }
            return hole.completed;
        }
        if (guess instanceof Type.Arrow arrow) {
            return new Type.Arrow(completed(arrow.from()), completed(arrow.to()));
        }
        if (guess instanceof Type.Con con) {
            return new Type.Con(
                    con.name(), con.arguments().stream().map(this::completed).toList());
        }
        return guess;
    }
}
