package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the lazy search has yet to do on its current path. */
final class Agenda {
    /** Work for later. Each task holds those after it, so a choice saves them all with one reference. */
    sealed interface Task {
        @Nullable
        Task next();
    }

    /** Further premises of the rule that is used at {@code outline}. */
    record Meet(
            Premises premises,
            Worklist context,
            Outline outline,
            long causes,
            @Nullable Task next) implements Task {}

    /** Further premises, which depend on the type that the work before them yields. */
    record Resume(
            Function<Type, Premises> premises,
            Worklist context,
            Outline outline,
            long causes,
            @Nullable Task next) implements Task {}

    /** A goal between two holes, one of which now has a head. */
    record Derive(Goal goal, @Nullable Task next) implements Task {}

    record Mark(@Nullable Task tasks, @Nullable Link<Goal> postponed) {}

    private @Nullable Task tasks;

    /** The goals that were between two empty holes when they came up, latest first. */
    private @Nullable Link<Goal> postponed;

    void meet(Premises premises, Worklist context, Outline outline, long causes) {
        tasks = new Meet(premises, context, outline, causes, tasks);
    }

    void resume(Function<Type, Premises> premises, Worklist context, Outline outline, long causes) {
        tasks = new Resume(premises, context, outline, causes, tasks);
    }

    void derive(Goal goal) {
        tasks = new Derive(goal, tasks);
    }

    void postpone(Goal goal) {
        postponed = new Link<>(goal, postponed);
    }

    /** Removes the task that was added last. */
    @Nullable
    Task takeTask() {
        Task task = tasks;
        tasks = task == null ? null : task.next();
        return task;
    }

    /** Removes the latest postponed goal whose holes are both still empty. The others were derived on the way. */
    @Nullable
    Goal takePostponed(Holes holes) {
        while (postponed != null) {
            Goal goal = postponed.first();
            postponed = postponed.rest();
            if (holes.mustWait(goal.judgment)) {
                return goal;
            }
        }
        return null;
    }

    /** Drops the tasks that wait for a type from the current premises, which will yield none. */
    void dropResumptions() {
        while (tasks instanceof Resume resume) {
            tasks = resume.next();
        }
    }

    Mark mark() {
        return new Mark(tasks, postponed);
    }

    void undoTo(Mark mark) {
        tasks = mark.tasks();
        postponed = mark.postponed();
    }
}
