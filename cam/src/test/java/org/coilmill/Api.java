package org.coilmill;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;

/** What is public, is not marked {@link Internal}, and mentions nothing that is. */
public final class Api {
    private static final String HEADING = "# The Java API, which later versions keep. See extending.md.\n";
    private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString", "values", "valueOf");

    private Api() {}

    /** What some compiled classes use of coilmill that is not in the API. */
    public static List<String> internalsUsedBy(Path classes) {
        return new ClassFileImporter()
                .importPath(classes).stream()
                        .flatMap(user -> user.getAccessesFromSelf().stream())
                        .map(access -> access.getTarget())
                        .filter(target ->
                                Product.CLASSES.contain(target.getOwner().getName()))
                        .flatMap(target -> Product.CLASSES.get(target.getOwner().getName()).getMembers().stream()
                                .filter(member -> member.getFullName().equals(target.getFullName())))
                        .filter(member -> !holds(member))
                        .map(JavaMember::getFullName)
                        .toList();
    }

    static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(Api::isPublic).orElse(true);
    }

    static boolean holds(JavaClass type) {
        return isPublic(type)
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackage().isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(Api::holds).orElse(true);
    }

    static boolean holds(JavaMember member) {
        return holds(member.getOwner())
                && member.getModifiers().contains(JavaModifier.PUBLIC)
                && !member.isAnnotatedWith(Internal.class)
                && member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getBaseComponentType)
                        .allMatch(type -> type.isPrimitive() || type.getName().startsWith("java.") || isOurs(type));
    }

    /** A library's types stay out of the API, so that the library can change. */
    private static boolean isOurs(JavaClass type) {
        return Product.CLASSES.contain(type.getName()) && holds(type);
    }

    public static String listing() {
        return Product.CLASSES.stream()
                .filter(Api::holds)
                .sorted(comparing(JavaClass::getName))
                .map(type -> "\n" + type.getName().replace('$', '.') + "\n" + members(type))
                .collect(joining("", HEADING, ""));
    }

    private static String members(JavaClass type) {
        return type.getMembers().stream()
                .filter(member -> holds(member) && !IMPLIED.contains(member.getName()))
                .map(member -> "    " + signature(member) + "\n")
                .sorted()
                .collect(joining());
    }

    private static String signature(JavaMember member) {
        String prefix = Stream.of(JavaModifier.STATIC, JavaModifier.ABSTRACT)
                .filter(member.getModifiers()::contains)
                // Nobody outside can extend a sealed class, so nobody has to implement its methods.
                .filter(modifier -> modifier == JavaModifier.STATIC
                        || member.getOwner().isInterface()
                        || !member.getOwner().reflect().isSealed())
                .map(modifier -> modifier == JavaModifier.STATIC ? "static " : "abstract ")
                .collect(joining());
        if (member instanceof JavaField field) {
            return prefix + field.getName() + ": " + name(field.getType());
        }
        JavaCodeUnit code = (JavaCodeUnit) member;
        Executable reflected =
                code instanceof JavaMethod method ? method.reflect() : ((JavaConstructor) code).reflect();
        String parameters = code.getParameters().stream()
                .map(each -> name(each.getType()) + " " + reflected.getParameters()[each.getIndex()].getName())
                .collect(joining(", ", "(", ")"));
        String thrown = code.getExceptionTypes().stream()
                .map(type -> " throws " + name(type))
                .collect(joining());
        return code instanceof JavaConstructor
                ? "new " + code.getOwner().getSimpleName() + parameters + thrown
                : prefix + code.getName() + parameters + ": " + name(code.getReturnType()) + thrown;
    }

    private static String name(JavaType type) {
        return type.toErasure().isArray()
                ? type.toErasure().getSimpleName()
                : type.getName().replaceAll("\\b([a-z]+\\.)+", "").replace('$', '.');
    }
}
