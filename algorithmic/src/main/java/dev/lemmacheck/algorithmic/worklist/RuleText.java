package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.algorithmic.worklist.Part.Role;
import dev.lemmacheck.syntax.RuleLabel;
import java.util.ArrayList;
import java.util.List;

/** A rule on one line, as its parts spell it. */
final class RuleText {
    private RuleText() {}

    static RuleLabel label(Rule<?, ?> rule) {
        List<String> inserted = texts(rule, Role.INSERTION);
        List<String> right = texts(rule, Role.DECLARATION, Role.SUBTYPING, Role.JUDGMENT, Role.RESULT);
        right.add(0, inserted.isEmpty() ? "G" : "G" + inserted);
        String result = String.join(", ", right);
        for (String substitution : texts(rule, Role.SUBSTITUTION)) {
            result = substitution + (result.equals("G") ? result : "(" + result + ")");
        }
        List<String> conditions = texts(rule, Role.CONDITION);
        String when = conditions.isEmpty() ? "" : "  when " + String.join(", ", conditions);
        return new RuleLabel(rule.name(), "G, " + rule.pattern().text() + "  -->  " + result + when);
    }

    /** The texts of the parts that have these roles, in order. */
    static List<String> texts(Rule<?, ?> rule, Role... roles) {
        List<String> texts = new ArrayList<>();
        for (Part part : rule.parts()) {
            if (List.of(roles).contains(part.role())) {
                texts.add(part.text());
            }
        }
        return texts;
    }
}
