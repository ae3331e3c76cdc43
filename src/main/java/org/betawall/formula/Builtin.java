package org.betawall.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.betawall.input.Spelling;

/** The functions of the formula language. */
enum Builtin {
    IF(3),
    MIN(0),
    MAX(0),
    CLAMP(3),
    SQRT(1),
    EXP(1),
    LOG(1),
    ABS(1),
    SIN(1),
    COS(1),
    TAN(1);

    /** The count of arguments that the function takes, or 0 if it takes any count. */
    private final int arity;

    Builtin(int arity) {
        this.arity = arity;
    }

    static Builtin named(Token name, int arguments) {
        List<String> names = Arrays.stream(values())
                .map(function -> function.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(name.text().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new FormulaException(name, Spelling.unknown("function", name.text(), names));
        }
        Builtin function = values()[index];
        if (function.arity != 0 && function.arity != arguments) {
            String expected = function.arity == 1 ? "1 argument" : function.arity + " arguments";
            throw new FormulaException(name, name.text() + " takes " + expected + "; found " + arguments);
        }
        return function;
    }

    Node apply(List<Node> arguments) {
        Node first = arguments.get(0);
        return switch (this) {
            case MIN, MAX -> {
                Node bound = first;
                for (Node other : arguments.subList(1, arguments.size())) {
                    bound = this == MIN ? bound.min(other) : bound.max(other);
                }
                yield bound;
            }
            case CLAMP -> first.max(arguments.get(1)).min(arguments.get(2));
            default -> first.graph().apply(Op.valueOf(name()), arguments.toArray(Node[]::new));
        };
    }
}
