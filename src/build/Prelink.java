import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Does to the application's jar, once, what Java would do at every start: it makes a class of each of betawall's lambdas,
 * writes out each record's {@code equals} and {@code hashCode}, lays out the text of {@code --help}, and lists the classes
 * for the launcher's archive. A command meets over a thousand lambdas, and Java takes far longer to link one than to load a
 * class. The library's jar is left as it was compiled.
 */
final class Prelink {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type OBJECTS = Type.getObjectType("java/util/Objects");
    private static final String FACTORY = "of$";
    private static final String HELP = "org/betawall/cli/help.txt";
    private static final String CLASSES = "org/betawall/cli/classes.txt";

    /** Each primitive type, and its box. */
    private static final Map<Type, Type> BOXES = Map.of(
            Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
            Type.CHAR_TYPE, Type.getType(Character.class),
            Type.BYTE_TYPE, Type.getType(Byte.class),
            Type.SHORT_TYPE, Type.getType(Short.class),
            Type.INT_TYPE, Type.getType(Integer.class),
            Type.LONG_TYPE, Type.getType(Long.class),
            Type.FLOAT_TYPE, Type.getType(Float.class),
            Type.DOUBLE_TYPE, Type.getType(Double.class));

    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    private Prelink() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path jar = Path.of(arguments[0]);
        Path draft = Path.of(jar + ".part");
        Prelink prelink = new Prelink();
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
                ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            LocalDateTime time = in.entries().nextElement().getTimeLocal();
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                if (entry.getName().startsWith("org/betawall/")
                        && entry.getName().endsWith(".class")) {
                    ClassNode node = new ClassNode();
                    new ClassReader(bytes).accept(node, 0);
                    prelink.classes.put(node.name, node);
                } else if (!List.of(HELP, CLASSES).contains(entry.getName())) {
                    put(out, entry.getName(), time, entry.getName().endsWith(".class") ? modern(bytes, loader) : bytes);
                }
            }
            put(out, HELP, time, help(loader));
            List.copyOf(prelink.classes.values()).forEach(prelink::link);
            put(
                    out,
                    CLASSES,
                    time,
                    String.join("\n", prelink.classes.keySet())
                            .replace('/', '.')
                            .getBytes(StandardCharsets.UTF_8));
            for (ClassNode node : prelink.classes.values()) {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                node.accept(writer);
                put(out, node.name + ".class", time, writer.toByteArray());
            }
        }
        Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void put(ZipOutputStream out, String name, LocalDateTime time, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(time);
        // Every report copies the chart library, which takes longer to inflate than to write.
        out.setLevel(name.endsWith(".js") ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        out.putNextEntry(entry);
        out.write(bytes);
    }

    private static byte[] help(ClassLoader loader) throws ReflectiveOperationException {
        System.setProperty("picocli.ansi", "false");
        StringWriter text = new StringWriter();
        Object code = loader.loadClass("org.betawall.cli.Betawall")
                .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class)
                .invoke(null, new PrintWriter(text), new PrintWriter(System.err), new String[] {"--help"});
        if (!code.equals(0)) {
            throw new IllegalStateException("betawall --help failed");
        }
        return text.toString().replace("\r", "").getBytes(StandardCharsets.UTF_8);
    }

    /** A class of Java 5, as picocli's are, is verified at every start, even from an archive. One of Java 6 is not. */
    private static byte[] modern(byte[] bytes, ClassLoader loader) {
        ClassReader reader = new ClassReader(bytes);
        if (reader.readShort(6) >= Opcodes.V1_6) {
            return bytes;
        }
        ClassNode node = new ClassNode();
        reader.accept(node, 0);
        node.version = Opcodes.V1_6;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return loader;
            }
        };
        node.accept(writer);
        return writer.toByteArray();
    }

    private void link(ClassNode owner) {
        int lambdas = 0;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode site)) {
                    continue;
                }
                if (site.bsm.getName().equals("metafactory")
                        && ((Handle) site.bsmArgs[1]).getTag() != Opcodes.H_INVOKESPECIAL) {
                    String name = owner.name + "$$" + ++lambdas;
                    addLambda(name, owner, site);
                    method.instructions.set(site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc));
                } else if (site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
                        && !site.name.equals("toString")) {
                    writeOut(Type.getObjectType(owner.name), method, site);
                }
            }
        }
    }

    /** The class joins its owner's nest, so that it may call private methods. */
    private void addLambda(String name, ClassNode owner, InvokeDynamicInsnNode site) {
        Type self = Type.getObjectType(name);
        Type[] captured = Type.getArgumentTypes(site.desc);
        ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
        ClassNode lambda = new ClassNode();
        String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
        lambda.visit(owner.version, ACC_FINAL | ACC_SYNTHETIC, name, null, OBJECT.getInternalName(), interfaces);
        lambda.visitNestHost(host.name);
        host.visitNestMember(name);
        classes.put(name, lambda);

        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, lambda);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init> ()"));
        for (int i = 0; i < captured.length; i++) {
            lambda.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "captured" + i, captured[i]);
        }
        code.returnValue();

        // A lambda that captures nothing is made once, as Java makes it.
        Method factory = new Method(FACTORY, site.desc);
        boolean isConstant = captured.length == 0;
        code = new GeneratorAdapter(
                ACC_STATIC, isConstant ? Method.getMethod("void <clinit> ()") : factory, null, null, lambda);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        if (isConstant) {
            lambda.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONLY", self.getDescriptor(), null, null);
            code.putStatic(self, "ONLY", self);
            code.returnValue();
            code = new GeneratorAdapter(ACC_STATIC, factory, null, null, lambda);
            code.getStatic(self, "ONLY", self);
        }
        code.returnValue();

        Method erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        forward(new GeneratorAdapter(ACC_PUBLIC, erased, null, null, lambda), self, site);
    }

    /** Passes the captured values and the arguments to the lambda's body, or to the method that it refers to. */
    private static void forward(GeneratorAdapter code, Type self, InvokeDynamicInsnNode site) {
        Handle target = (Handle) site.bsmArgs[1];
        Type stated = (Type) site.bsmArgs[2];
        Type receiver = Type.getObjectType(target.getOwner());
        Type result = Type.getReturnType(target.getDesc());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        int opcode = switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
        if (opcode == Opcodes.INVOKESPECIAL) {
            code.newInstance(receiver);
            code.dup();
            result = receiver;
        } else if (opcode != Opcodes.INVOKESTATIC) {
            wanted.add(0, receiver);
        }
        Type[] captured = Type.getArgumentTypes(site.desc);
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "captured" + i, captured[i]);
        }
        for (int i = 0; i < code.getArgumentTypes().length; i++) {
            code.loadArg(i);
            convert(code, code.getArgumentTypes()[i], stated.getArgumentTypes()[i]);
            convert(code, stated.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (!code.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, result, BOXES.containsKey(result) ? stated.getReturnType() : code.getReturnType());
        }
        code.returnValue();
    }

    /** Casts, widens, boxes or unboxes the value on the stack, as {@code LambdaMetafactory} specifies. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (BOXES.containsKey(from) && BOXES.containsKey(to)) {
            code.cast(from, to);
        } else if (BOXES.containsKey(from)) {
            code.valueOf(from);
        } else if (from.equals(BOXES.get(Type.CHAR_TYPE)) && BOXES.containsKey(to)) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (BOXES.containsKey(to)) {
            code.unbox(to);
        } else {
            code.checkCast(to);
        }
    }

    /** Gives a record's {@code equals} or {@code hashCode} a plain body, with the results of Java's own. */
    private static void writeOut(Type record, MethodNode method, InvokeDynamicInsnNode site) {
        List<Handle> components =
                Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        method.instructions.clear();
        method.localVariables = null;
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        if (site.name.equals("equals")) {
            writeEquals(code, record, components);
            return;
        }
        code.push(0);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            Type[] argument = {BOXES.containsKey(type) ? type : OBJECT};
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            code.getField(record, component.getName(), type);
            code.invokeStatic(BOXES.getOrDefault(type, OBJECTS), new Method("hashCode", Type.INT_TYPE, argument));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> components) {
        Label differs = new Label();
        code.loadArg(0);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, differs);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            code.loadThis();
            code.getField(record, component.getName(), type);
            code.loadArg(0);
            code.checkCast(record);
            code.getField(record, component.getName(), type);
            if (BOXES.containsKey(type)) {
                code.invokeStatic(BOXES.get(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, differs);
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals (Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, differs);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(differs);
        code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.push(false);
        code.returnValue();
    }
}
