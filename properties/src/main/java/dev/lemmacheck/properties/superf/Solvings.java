package dev.lemmacheck.properties.superf;

import dev.lemmacheck.algorithmic.superf.Solution;
import java.util.ArrayList;
import java.util.List;

/** Finds the runs of constraining in a solution: at the top, in each lambda and under each skolem. */
final class Solvings {
    private Solvings() {}

    /** Each comes after those that are nested in it. */
    static List<Solution.Solving> in(Solution solution) {
        List<Solution.Solving> found = new ArrayList<>();
        solution.typing().ifPresent(typing -> collect(typing, found));
        collect(solution.solving(), found);
        return found;
    }

    private static void collect(Solution.Typing typing, List<Solution.Solving> found) {
        typing.premises().forEach(premise -> collect(premise, found));
        typing.solving().ifPresent(solving -> collect(solving, found));
    }

    private static void collect(Solution.Solving solving, List<Solution.Solving> found) {
        solving.constraints().forEach(resolution -> collect(resolution, found));
        found.add(solving);
    }

    private static void collect(Solution.Resolution resolution, List<Solution.Solving> found) {
        resolution.nested().ifPresent(solving -> collect(solving, found));
        resolution.premises().forEach(premise -> collect(premise, found));
    }
}
