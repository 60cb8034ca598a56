package induct.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class that {@link java.lang.invoke.LambdaMetafactory} would make for one lambda or method
 * reference: it keeps what is captured in fields, and passes each call on to the implementation.
 */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "capture";
  private static final String SINGLETON = "INSTANCE";

  private final ClassNode node = new ClassNode();
  private final InvokeDynamicInsnNode site;
  private final Type self;
  private final Type[] captured;
  private final Method constructor;

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.site = site;
    this.self = Type.getObjectType(name);
    this.captured = Type.getArgumentTypes(site.desc);
    this.constructor = new Method("<init>", Type.VOID_TYPE, captured);
  }

  /** Not if it is serializable, calls a super method, or may widen a {@code Character}. */
  static boolean fits(InvokeDynamicInsnNode site) {
    return site.bsm.getName().equals("metafactory")
        && ((Handle) site.bsmArgs[1]).getTag() != H_INVOKESPECIAL
        && !Arrays.toString(site.bsmArgs).contains("Ljava/lang/Character;");
  }

  /** The instruction that takes the place of the site. */
  MethodInsnNode creation() {
    return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc);
  }

  /** The class, which joins the host's nest so that it may call private methods. */
  ClassNode within(ClassNode host) {
    node.visit(
        host.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    node.visitNestHost(host.name);
    host.visitNestMember(node.name);
    define(ACC_PRIVATE, constructor, this::construct);
    Method factory = new Method(FACTORY, site.desc);
    if (captured.length == 0) {
      // As in the JVM's own, a lambda that captures nothing is always the same object.
      node.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, SINGLETON, self.getDescriptor(), null, null);
      define(ACC_STATIC, Method.getMethod("void <clinit>()"), this::createSingleton);
      define(ACC_STATIC, factory, code -> code.getStatic(self, SINGLETON, self));
    } else {
      define(ACC_STATIC, factory, this::create);
    }
    define(ACC_PUBLIC, new Method(site.name, erased().getDescriptor()), this::forward);
    return node;
  }

  /** The type of the interface's method. */
  private Type erased() {
    return (Type) site.bsmArgs[0];
  }

  private void define(int access, Method method, Consumer<GeneratorAdapter> body) {
    GeneratorAdapter code = new GeneratorAdapter(access, method, null, null, node);
    body.accept(code);
    code.returnValue();
    code.endMethod();
  }

  private void construct(GeneratorAdapter code) {
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      node.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
  }

  private static String field(int index) {
    return "captured" + index;
  }

  private void create(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  private void createSingleton(GeneratorAdapter code) {
    create(code);
    code.putStatic(self, SINGLETON, self);
  }

  private void forward(GeneratorAdapter code) {
    Handle target = (Handle) site.bsmArgs[1];
    Type owner = Type.getObjectType(target.getOwner());
    Type result = Type.getReturnType(target.getDesc());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    int opcode = INVOKESTATIC;
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      opcode = INVOKESPECIAL;
      result = owner;
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != H_INVOKESTATIC) {
      opcode = target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      parameters.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, field(i), captured[i]);
    }
    Type[] arguments = erased().getArgumentTypes();
    for (int i = 0; i < arguments.length; i++) {
      code.loadArg(i);
      convert(code, arguments[i], parameters.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    // A method that returns nothing may leave a value on its stack.
    if (!erased().getReturnType().equals(Type.VOID_TYPE)) {
      convert(code, result, erased().getReturnType());
    }
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!from.equals(to)) {
      code.unbox(to); // For a reference type this is a cast.
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
  }
}
