package org.betawall.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts definitions after those that they read. It keeps its own stack, since a chain of them may be long. */
final class Dependencies {
    private Dependencies() {}

    /** Orders the roots and all that they read. */
    static List<Definition> order(Map<String, Definition> definitions, Collection<String> roots) {
        List<Definition> ordered = new ArrayList<>();
        Set<String> entered = new HashSet<>();
        Set<String> finished = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (String root : roots) {
            Definition start = definitions.get(root);
            if (start != null && entered.add(root)) {
                path.push(new Visit(start, start.reads().iterator()));
            }
            while (!path.isEmpty()) {
                Visit visit = path.element();
                if (!visit.reads().hasNext()) {
                    ordered.add(path.pop().definition());
                    finished.add(visit.definition().name());
                    continue;
                }
                Token name = visit.reads().next();
                Definition read = definitions.get(name.text());
                if (read == null || finished.contains(name.text())) {
                    continue;
                }
                if (!entered.add(name.text())) {
                    throw new FormulaException(name, name.text() + " is defined in terms of itself");
                }
                path.push(new Visit(read, read.reads().iterator()));
            }
        }
        return List.copyOf(ordered);
    }

    private record Visit(Definition definition, Iterator<Token> reads) {}
}
