package dev.xsdk.it.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The classes that we ship, generated ones included. */
public final class Sdk {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPackages("dev.xsdk")
          .that(resideOutsideOfPackages("dev.xsdk.it..", "dev.xsdk.core.testing"));

  private Sdk() {}

  /** The packages that users may import. */
  public static SortedSet<String> publicPackages() {
    SortedSet<String> packages = new TreeSet<>();
    CLASSES.stream().filter(Sdk::isApi).forEach(type -> packages.add(type.getPackageName()));
    return packages;
  }

  static boolean isInternal(String packageName) {
    return List.of(packageName.split("\\.", -1)).contains("internal");
  }

  /** Whether a user can name the class. */
  static boolean isApi(JavaClass type) {
    return isVisible(type)
        && !isInternal(type.getPackageName())
        && type.getEnclosingClass().map(Sdk::isApi).orElse(true);
  }

  static boolean isVisible(HasModifiers element) {
    return !element.getModifiers().contains(JavaModifier.SYNTHETIC)
        && (element.getModifiers().contains(JavaModifier.PUBLIC)
            || element.getModifiers().contains(JavaModifier.PROTECTED));
  }
}
