package induct.build;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Copies a folder of classes, with plain code for lambdas and for the {@code equals} and {@code
 * hashCode} of records. javac leaves those to {@code invokedynamic}, and a JVM spends a tenth of a
 * short check on linking such calls and on compiling the code that links them.
 */
public final class Desugaring {
  private final Map<String, ClassNode> classes = new TreeMap<>();

  private Desugaring() {}

  /** Takes the folder of compiled classes and resources, and the folder to replace by the copy. */
  public static void main(String[] arguments) throws IOException {
    Path source = Path.of(arguments[0]);
    Path target = Path.of(arguments[1]);
    if (Files.exists(target)) {
      MoreFiles.deleteRecursively(target, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Desugaring desugaring = new Desugaring();
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.toString().endsWith(".class")) {
          desugaring.read(Files.readAllBytes(file));
        } else {
          write(target.resolve(source.relativize(file)), Files.readAllBytes(file));
        }
      }
    }
    List.copyOf(desugaring.classes.values()).forEach(desugaring::rewrite);
    for (ClassNode each : desugaring.classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      each.accept(writer);
      write(target.resolve(each.name + ".class"), writer.toByteArray());
    }
  }

  private void read(byte[] code) {
    ClassNode node = new ClassNode();
    new ClassReader(code).accept(node, 0);
    classes.put(node.name, node);
  }

  private void rewrite(ClassNode owner) {
    ClassNode host =
        owner.nestHostClass == null
            ? owner
            : Objects.requireNonNull(classes.get(owner.nestHostClass));
    int lambdas = 0;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.fits(site)) {
          LambdaClass lambda = new LambdaClass(owner.name + "$$Lambda" + lambdas++, site);
          ClassNode made = lambda.within(host);
          classes.put(made.name, made);
          method.instructions.set(site, lambda.creation());
        } else if (instruction instanceof InvokeDynamicInsnNode site && RecordMethod.fits(site)) {
          RecordMethod.spellOut(method, site);
        }
      }
    }
  }

  private static void write(Path file, byte[] content) throws IOException {
    MoreFiles.createParentDirectories(file);
    Files.write(file, content);
  }
}
