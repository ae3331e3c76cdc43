package org.betawall.io.checkpoint;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * All that a study can hold, found from the declared types of its records.
 *
 * @param components as {@code Load.share}, the immaterial ones included
 * @param leaves the types that are neither records nor containers, of the components that are hashed
 */
record StudyTypes(Set<String> components, Set<Class<?>> leaves, Set<Class<?>> records) {
    static StudyTypes of(Class<?>... roots) {
        StudyTypes found = new StudyTypes(new TreeSet<>(), new HashSet<>(), new HashSet<>());
        Arrays.stream(roots).forEach(found::visit);
        return found;
    }

    private void visit(Type type) {
        if (type instanceof ParameterizedType container) {
            leaves.add((Class<?>) container.getRawType());
            Arrays.stream(container.getActualTypeArguments()).forEach(this::visit);
            return;
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isSealed() && plain.isInterface()) {
            Arrays.stream(plain.getPermittedSubclasses()).forEach(this::visit);
        } else if (!plain.isRecord()) {
            leaves.add(plain);
        } else if (records.add(plain)) {
            for (RecordComponent component : plain.getRecordComponents()) {
                String name = plain.getSimpleName() + "." + component.getName();
                components.add(name);
                if (!Fingerprint.IMMATERIAL.contains(name)) {
                    visit(component.getGenericType());
                }
            }
        }
    }
}
