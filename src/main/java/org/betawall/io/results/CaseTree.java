package org.betawall.io.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.betawall.study.Case;
import org.betawall.study.GeneralStudy;

/** The parameters and cases of a general problem, for its {@link StudyTree}. */
final class CaseTree {
    private CaseTree() {}

    static void addTo(Map<String, Object> tree, GeneralStudy study) {
        if (!study.parameters().isEmpty()) {
            tree.put("parameters", study.parameters());
        }
        if (study.cases().isEmpty()) {
            return;
        }
        // A case lists the formulas and the variables that it does not share with the case before it.
        List<Object> cases = new ArrayList<>();
        Case before = Case.ONLY.with(study.variables());
        for (Case one : study.cases()) {
            cases.add(changes(before, one));
            before = one;
        }
        tree.put("cases", cases);
    }

    private static Map<String, Object> changes(Case before, Case one) {
        Map<String, Object> tree = StudyTree.map("id", one.id(), "weight", one.weight(), "values", one.values());
        if (!formulas(one).equals(formulas(before))) {
            tree.put("formulas_from_here", formulas(one));
        }
        Map<String, Object> variables = StudyTree.map();
        one.variables().forEach((name, variable) -> {
            if (!variable.equals(before.variables().get(name))) {
                variables.put(name, VariableTree.of(variable));
            }
        });
        if (!variables.isEmpty()) {
            tree.put("variables_from_here", variables);
        }
        return tree;
    }

    private static Map<String, Object> formulas(Case one) {
        Map<String, Object> texts = StudyTree.map();
        one.formulas().definitions().forEach(definition -> texts.put(definition.name(), definition.text()));
        return texts;
    }
}
