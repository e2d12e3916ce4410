package fls.tools;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes all that lies between the methods of fls.system.SystemCalls and their C functions: the C
 * header, the class that TeaVM compiles, and both sides of JNI.
 */
public final class Glue {
  private static final String HEADER =
      """
      /* Written by fls.tools.Glue, from fls.system.SystemCalls, which describes each call. */
      #pragma once

      #include <stdbool.h>
      #include <stdint.h>

      %s
      %s""";

  private static final String JNI_FUNCTIONS =
      """
      /* Written by fls.tools.Glue. */
      #include "fls.h"
      #include "jni_arrays.h"
      %s""";

  private static final String JNI_CLASS =
      """
      package fls.jvm;

      /** Every system call through JNI. Written by fls.tools.Glue. */
      public class JniCalls implements fls.system.SystemCalls {
        public JniCalls() {
          NativeLibrary.load();
        }
      %s}
      """;

  private static final String TEAVM_CLASS =
      """
      package fls.aot;

      import org.teavm.interop.Address;
      import org.teavm.interop.Import;

      /** Every system call as a direct call of the C function. Written by fls.tools.Glue. */
      final class ImportedCalls implements fls.system.SystemCalls {
      %s}
      """;

  /** The types that can cross, alone or in an array. */
  private enum Type {
    VOID("void", "void", 0),
    BOOLEAN("bool", "jboolean", 1),
    BYTE("char", "jbyte", 1),
    INT("int32_t", "jint", 4),
    LONG("int64_t", "jlong", 8);

    final String inC;
    final String inJni;
    final int size;

    Type(String inC, String inJni, int size) {
      this.inC = inC;
      this.inJni = inJni;
      this.size = size;
    }

    static Type of(Class<?> type) {
      return valueOf(
          (type.isArray() ? type.componentType() : type).getName().toUpperCase(Locale.ROOT));
    }
  }

  /** What C gets for a parameter. The offset is "0", and the length empty, for a whole array. */
  private record Argument(
      String name, Type type, boolean isArray, boolean isOut, String offset, String length) {}

  private Glue() {}

  /** Takes the interface, a folder for Java and a folder for C. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Class<?> binding = Class.forName(arguments[0]);
    // Reflection promises no order, and a build must give the same bytes each time.
    List<Method> calls =
        Arrays.stream(binding.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .sorted(Comparator.comparing(Method::getName))
            .toList();
    List<String> constants = new ArrayList<>();
    for (Field field : binding.getFields()) {
      constants.add("#define FLS_" + field.getName() + " (" + field.getInt(null) + ")\n");
    }
    constants.sort(null);

    Path java = Path.of(arguments[1]);
    Path c = Path.of(arguments[2]);
    write(c.resolve("fls.h"), HEADER, String.join("", constants), each(calls, Glue::prototype));
    write(c.resolve("jni.c"), JNI_FUNCTIONS, each(calls, Glue::jniFunction));
    write(java.resolve("fls/jvm/JniCalls.java"), JNI_CLASS, each(calls, Glue::jniMethod));
    write(java.resolve("fls/aot/ImportedCalls.java"), TEAVM_CLASS, each(calls, Glue::teavmMethod));
  }

  private static String prototype(Method call) {
    String parameters =
        list(
            arguments(call),
            each ->
                each.isArray
                    ? (each.isOut ? "" : "const ") + each.type.inC + " *" + snakeCase(each.name)
                    : each.type.inC + " " + snakeCase(each.name));
    return "%s %s(%s);\n"
        .formatted(result(call).inC, function(call), parameters.isEmpty() ? "void" : parameters);
  }

  private static String teavmMethod(Method call) {
    return """

          @Override
          public %s {
            %s%s(%s);
          }

          @Import(name = "%3$s")
          private static native %s %3$s(%s);
        """
        .formatted(
            signature(call),
            result(call) == Type.VOID ? "" : "return ",
            function(call),
            list(arguments(call), each -> each.isArray ? address(each) : each.name),
            call.getReturnType(),
            list(
                arguments(call),
                each ->
                    (each.isArray ? "Address" : lowerCase(each.type.name())) + " " + each.name));
  }

  private static String address(Argument array) {
    return "Address.ofData(%s).add(%s * %s)".formatted(array.name, array.offset, array.type.size);
  }

  private static String jniMethod(Method call) {
    return "\n  @Override\n  public native " + signature(call) + ";\n";
  }

  /** The macros are those of native/jvm/jni_arrays.h. */
  private static String jniFunction(Method call) {
    StringBuilder text = new StringBuilder("\nJNIEXPORT " + result(call).inJni);
    text.append(" JNICALL Java_fls_jvm_JniCalls_" + call.getName() + "(JNIEnv *env, jobject self");
    for (Parameter each : call.getParameters()) {
      String suffix = each.getType().isArray() ? "Array " : " ";
      text.append(", " + Type.of(each.getType()).inJni + suffix + each.getName());
    }
    text.append(") {\n");
    String failed = result(call) == Type.VOID ? "" : "0";
    String result = "%s(%s)".formatted(function(call), list(arguments(call), Glue::jniArgument));
    for (Argument array : arguments(call).stream().filter(Argument::isArray).toList()) {
      String type = array.type.name().charAt(0) + lowerCase(array.type.name().substring(1));
      String mode = array.isOut ? "OUT" : "IN";
      String loan = String.join(", ", type, array.name, mode, array.offset);
      if (has(call, "NeverBlocks")) {
        text.append("  PIN(%s, %s);\n".formatted(loan, failed));
      } else if (array.length.isEmpty()) {
        text.append("  COPY(%s, %s);\n".formatted(loan, failed));
      } else {
        text.append("  COPY_PART(%s, %s, %s);\n".formatted(loan, array.length, failed));
        result = array.isOut ? array.name + "_loan.filled = " + result : result;
      }
    }
    return text + (failed.isEmpty() ? "  " : "  return ") + result + ";\n}\n";
  }

  private static String jniArgument(Argument argument) {
    return argument.isArray ? argument.name + "_loan.items" : argument.name;
  }

  private static List<Argument> arguments(Method call) {
    List<Argument> arguments = new ArrayList<>();
    Parameter[] all = call.getParameters();
    for (int i = 0; i < all.length; i++) {
      boolean hasOffset = i + 1 < all.length && has(all[i + 1], "Offset");
      if (!has(all[i], "Offset")) {
        arguments.add(
            new Argument(
                all[i].getName(),
                Type.of(all[i].getType()),
                all[i].getType().isArray(),
                has(all[i], "Out"),
                hasOffset ? all[i + 1].getName() : "0",
                hasOffset && !has(call, "NeverBlocks") ? all[i + 2].getName() : ""));
      }
    }
    return arguments;
  }

  private static boolean has(AnnotatedElement element, String annotation) {
    return Arrays.stream(element.getAnnotations())
        .map(Annotation::annotationType)
        .anyMatch(type -> type.getSimpleName().equals(annotation));
  }

  private static Type result(Method call) {
    return Type.of(call.getReturnType());
  }

  private static String signature(Method call) {
    List<Parameter> parameters = List.of(call.getParameters());
    return "%s %s(%s)"
        .formatted(call.getReturnType(), call.getName(), list(parameters, Parameter::toString));
  }

  private static String function(Method call) {
    return "fls_" + snakeCase(call.getName());
  }

  private static String snakeCase(String name) {
    return lowerCase(name.replaceAll("[A-Z]", "_$0"));
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static <T> String list(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(", "));
  }

  private static String each(List<Method> calls, Function<Method, String> text) {
    return calls.stream().map(text).collect(Collectors.joining());
  }

  private static void write(Path file, String template, Object... parts) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, template.formatted(parts));
  }
}
