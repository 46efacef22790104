package dev.xsdk.it.architecture;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.xsdk.core.AbstractRequest;
import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** Each rule gives the places that break it. */
final class Rules {
  /** Classes whose instances change. The JDK's unmodifiable collections are not among them. */
  private static final Pattern MUTABLE =
      Pattern.compile(
          "java\\.util\\.(concurrent\\..*|Array(List|Deque)|.*(Hash|Tree|Enum)(Map|Set)|LinkedList"
              + "|BitSet|Date|Random|Timer|Collections\\$Synchronized.*)"
              + "|java\\.lang\\.(String(Builder|Buffer)|.*ThreadLocal.*)|java\\.text\\..*Format"
              + "|okhttp3\\.OkHttpClient");

  private Rules() {}

  static List<String> cyclesBetweenPublicPackages(JavaClasses classes) {
    SliceAssignment byPublicPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return name.startsWith("dev.xsdk") && !Sdk.isInternal(name)
                ? SliceIdentifier.of(name)
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "public packages";
          }
        };
    return slices()
        .assignedFrom(byPublicPackage)
        .should()
        .beFreeOfCycles()
        .evaluate(classes)
        .getFailureReport()
        .getDetails();
  }

  static List<String> requestsThatMayBeDropped(JavaClasses classes) {
    return classes.stream()
        .filter(Sdk::isApi)
        .flatMap(type -> type.getMethods().stream())
        .filter(
            method -> method.getModifiers().contains(JavaModifier.PUBLIC) && Sdk.isVisible(method))
        .filter(
            method ->
                method.getRawReturnType().isAssignableTo(AbstractRequest.class)
                    || method.getRawReturnType().isAssignableTo(MultiStepRequest.class))
        .filter(method -> !method.isAnnotatedWith(CheckReturnValue.class))
        .map(JavaMember::getFullName)
        .toList();
  }

  static List<String> sharedSimpleNames(JavaClasses classes) {
    return topLevelApi(classes)
        .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())))
        .values()
        .stream()
        .filter(names -> names.size() > 1)
        .map(Object::toString)
        .toList();
  }

  static List<String> namesThatShadowTheJdk(JavaClasses classes) {
    return topLevelApi(classes)
        .filter(
            type ->
                isPublicInJdk("java.lang." + type.getSimpleName())
                    || isPublicInJdk("java.util." + type.getSimpleName()))
        .map(JavaClass::getName)
        .toList();
  }

  static List<String> jacksonInSignatures(JavaClasses classes) {
    return signaturesWith(classes, name -> name.matches("(com\\.fasterxml|tools\\.jackson)\\..*"));
  }

  static List<String> internalTypesInSignatures(JavaClasses classes) {
    return signaturesWith(classes, Sdk::isInternal);
  }

  static List<String> mutableStaticState(JavaClasses classes) {
    return classes.stream()
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
        .filter(field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(Rules::isMutable)
        .map(JavaField::getFullName)
        .toList();
  }

  static List<String> packagesNotNullMarked(JavaClasses classes) {
    return classes.stream()
        .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
        .map(JavaClass::getPackageName)
        .distinct()
        .toList();
  }

  private static Stream<JavaClass> topLevelApi(JavaClasses classes) {
    return classes.stream().filter(Sdk::isApi).filter(JavaClass::isTopLevelClass);
  }

  private static boolean isPublicInJdk(String name) {
    try {
      return Modifier.isPublic(Class.forName(name, false, null).getModifiers());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** The public classes and members that name a type of such a package, type arguments included. */
  private static List<String> signaturesWith(JavaClasses classes, Predicate<String> packageName) {
    Predicate<JavaClass> banned = type -> packageName.test(type.getPackageName());
    return classes.stream()
        .filter(Sdk::isApi)
        .flatMap(
            type ->
                Stream.concat(
                    supertypes(type)
                        .filter(banned)
                        .map(parent -> type.getName() + " extends " + parent.getName()),
                    type.getMembers().stream()
                        .filter(Sdk::isVisible)
                        .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(banned))
                        .map(Rules::describe)))
        .sorted()
        .toList();
  }

  private static Stream<JavaClass> supertypes(JavaClass type) {
    return Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
        .map(JavaType::getAllInvolvedRawTypes)
        .flatMap(types -> types.stream());
  }

  private static String describe(JavaMember member) {
    boolean isPublic = member.getModifiers().contains(JavaModifier.PUBLIC);
    return (isPublic ? "public " : "protected ") + member.getFullName();
  }

  /** A private array that is filled once is a table, not state; a public one can be written to. */
  private static boolean isMutable(JavaField field) {
    if (!field.getModifiers().contains(JavaModifier.FINAL)) {
      return true;
    }
    if (field.getRawType().isArray()) {
      return Sdk.isVisible(field);
    }
    try {
      Field reflected = field.reflect();
      reflected.setAccessible(true);
      Object value = reflected.get(null);
      return value != null && MUTABLE.matcher(value.getClass().getName()).matches();
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.getFullName(), e);
    }
  }
}
