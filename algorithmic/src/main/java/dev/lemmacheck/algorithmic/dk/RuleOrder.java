package dev.lemmacheck.algorithmic.dk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rules of an algorithm and their priorities.
 *
 * @param listed the rules that reports show, in the paper's order
 * @param tried every rule, in the order in which they are tried
 * @param priorities each pair of names whose rules may overlap, the winner first
 */
record RuleOrder(List<Rule> listed, List<Rule> tried, Set<List<String>> priorities) {
    private static final String LAST_RESORT = "Sub";

    static RuleOrder of(List<Rule> rules) {
        return new RuleOrder(List.copyOf(rules), List.copyOf(rules), Set.of());
    }

    Rule named(String name) {
        for (Rule rule : tried) {
            if (rule.name().equals(name)) {
                return rule;
            }
        }
        throw new IllegalArgumentException("there is no rule " + name + "; the rules are "
                + String.join(", ", tried.stream().map(Rule::name).toList()));
    }

    RuleOrder adding(Rule rule) {
        requireUnused(rule.name());
        Set<List<String>> more = new HashSet<>(priorities);
        boolean beforeLastResort = false;
        for (Rule other : tried) {
            if (mayOverlap(other, rule)) {
                more.add(List.of(other.name(), rule.name()));
                beforeLastResort |= other.name().equals(LAST_RESORT);
            }
        }
        RuleOrder appended = new RuleOrder(plus(listed, rule), plus(tried, rule), more);
        return beforeLastResort ? appended.preferring(rule.name(), LAST_RESORT) : appended;
    }

    RuleOrder replacing(String name, Rule rule) {
        Rule old = named(name);
        if (!name.equals(rule.name())) {
            requireUnused(rule.name());
        }
        Set<List<String>> renamed = new HashSet<>();
        for (List<String> pair : priorities) {
            renamed.add(swap(pair, name, rule.name()));
        }
        return new RuleOrder(swap(listed, old, rule), swap(tried, old, rule), renamed);
    }

    RuleOrder without(String name) {
        Rule old = named(name);
        Set<List<String>> rest = new HashSet<>(priorities);
        rest.removeIf(pair -> pair.contains(name));
        return new RuleOrder(minus(listed, old), minus(tried, old), rest);
    }

    RuleOrder preferring(String first, String second) {
        Rule winner = named(first);
        int place = tried.indexOf(named(second));
        List<Rule> order = new ArrayList<>(tried);
        if (place < order.indexOf(winner)) {
            order.remove(winner);
            order.add(place, winner);
        }
        Set<List<String>> stated = new HashSet<>(priorities);
        stated.remove(List.of(second, first));
        stated.add(List.of(first, second));
        return new RuleOrder(listed, order, stated);
    }

    /** A rule may conclude several judgments, by naming {@link Goal} or {@link Goal.Instantiate}. */
    private static boolean mayOverlap(Rule one, Rule other) {
        return one.concludes().isAssignableFrom(other.concludes())
                || other.concludes().isAssignableFrom(one.concludes());
    }

    private void requireUnused(String name) {
        for (Rule rule : tried) {
            if (rule.name().equals(name)) {
                throw new IllegalArgumentException("there is already a rule " + name);
            }
        }
    }

    private static List<Rule> plus(List<Rule> rules, Rule rule) {
        List<Rule> more = new ArrayList<>(rules);
        more.add(rule);
        return more;
    }

    private static List<Rule> minus(List<Rule> rules, Rule rule) {
        List<Rule> fewer = new ArrayList<>(rules);
        fewer.remove(rule);
        return fewer;
    }

    private static <T> List<T> swap(List<T> items, T old, T by) {
        return items.stream().map(item -> item.equals(old) ? by : item).toList();
    }
}
