package induct.build;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The {@code equals} or {@code hashCode} of a record, with the results of the JVM's own. */
final class RecordMethod {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final GeneratorAdapter code;
  private final Type record;
  private final List<Handle> components;

  private RecordMethod(MethodNode method, InvokeDynamicInsnNode site) {
    this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    this.record = (Type) site.bsmArgs[0];
    this.components = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
  }

  static boolean fits(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  /** Replaces the body of the method, which is the site and no more. */
  static void spellOut(MethodNode method, InvokeDynamicInsnNode site) {
    method.instructions.clear();
    method.localVariables = null;
    RecordMethod body = new RecordMethod(method, site);
    if (site.name.equals("equals")) {
      body.compare();
    } else {
      body.hash();
    }
  }

  private void compare() {
    Label different = code.newLabel();
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (Handle component : components) {
      code.loadThis();
      read(component);
      code.loadArg(0);
      code.checkCast(record);
      read(component);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, different);
    }
    code.push(true);
    code.returnValue();
    code.mark(different);
    Object[] locals = {record.getInternalName(), Type.getInternalName(Object.class)};
    code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, new Object[0]);
    code.push(false);
    code.returnValue();
  }

  private void hash() {
    code.push(0);
    for (Handle component : components) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      read(component);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** Replaces the record on the stack by its component, as an object. */
  private void read(Handle component) {
    Type type = Type.getType(component.getDesc());
    code.getField(record, component.getName(), type);
    code.valueOf(type);
  }
}
