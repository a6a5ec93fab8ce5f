package rawsmith.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rawsmith.app.cli.CommandRunner;

/** The boundaries that docs/contributing/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-test/"))
            .importPackages("rawsmith.parser", "rawsmith.render", "rawsmith.app");

    @Test
    void theParserKnowsNoScreen() {
        forbid("rawsmith.parser..", "javafx..", "org.lwjgl..", "rawsmith.render..", "rawsmith.app..");
    }

    @Test
    void theRendererKnowsNeitherJavaFxNorRaws() {
        forbid("rawsmith.render..", "javafx..", "rawsmith.parser..", "rawsmith.app..");
    }

    @Test
    void theAppLeavesOpenGlToTheRenderer() {
        forbid("rawsmith.app..", "org.lwjgl..");
    }

    @Test
    void theAnnotationProcessorIsForBuildTimeOnly() {
        forbid("rawsmith..", "rawsmith.derive..", "com.palantir.javapoet..");
    }

    @Test
    void nothingUsesAwtOrSwing() {
        // The tree layout library answers in these rectangles, which are four numbers and start no toolkit.
        noClasses()
                .should()
                .dependOnClassesThat(
                        JavaClass.Predicates.resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..")
                                .and(DescribedPredicate.not(
                                        JavaClass.Predicates.equivalentTo(java.awt.geom.Rectangle2D.Double.class))))
                .check(PRODUCT);
    }

    @Test
    void eachStageUsesOnlyThoseBeforeIt() {
        holdOrder("rawsmith.parser", "syntax source language model mods objects checks editing live");
        holdOrder("rawsmith.render", "image scene software gl");
        holdOrder("rawsmith.app", "base drawing cli workbench editing features window");
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("rawsmith.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSyntaxTreeKnowsNothingOfMeaning() {
        noClasses()
                .that()
                .resideInAPackage("rawsmith.parser.syntax..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("rawsmith..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages("..parser.syntax..")))
                .check(PRODUCT);
    }

    @Test
    void analysisTouchesNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("rawsmith.parser..")
                .and()
                .resideOutsideOfPackages(
                        "rawsmith.parser", "..source.io..", "..mods.load..", "..mods.install..", "..parser.live..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Files.class,
                        java.io.File.class,
                        rawsmith.parser.source.io.TextFiles.class,
                        rawsmith.parser.source.io.AtomicSave.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheTerminalWritesToStandardOutput() {
        noClasses().should().accessField(System.class, "out").check(PRODUCT);
    }

    /** On Windows the first is wrongly false on some shares, and the second for cloud files. */
    @Test
    void nothingAsksWhetherAFileIsWritableOrRegular() {
        noClasses()
                .that()
                .resideOutsideOfPackage("rawsmith.render.image")
                .should()
                .accessTargetWhere(JavaAccess.Predicates.target(
                                HasName.Predicates.nameMatching("isWritable|isRegularFile"))
                        .and(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.resideInAPackage("java.nio.."))))
                .check(PRODUCT);
    }

    @Test
    void noCommandCanReachJavaFx() {
        Set<JavaClass> seen = new HashSet<>();
        Set<String> offences = new TreeSet<>();
        Deque<JavaClass> waiting = new ArrayDeque<>(Set.of(PRODUCT.get(CommandRunner.class)));
        while (!waiting.isEmpty()) {
            for (Dependency use : waiting.pop().getDirectDependenciesFromSelf()) {
                JavaClass target = use.getTargetClass().getBaseComponentType();
                if (target.getName().startsWith("javafx.")) {
                    offences.add(use.getDescription());
                } else if (target.getName().startsWith("rawsmith.") && seen.add(target)) {
                    waiting.push(target);
                }
            }
        }
        assertThat(seen).extracting(JavaClass::getSimpleName).contains("CheckCommand", "RenderCreatureCommand");
        assertThat(offences).isEmpty();
    }

    private static void holdOrder(String module, String order) {
        List<String> stages = Stream.of(order.split(" "))
                .map(stage -> module + "." + stage + "..")
                .toList();
        classes()
                .that()
                .resideInAPackage(module + ".*..")
                .should()
                .resideInAnyPackage(stages.toArray(String[]::new))
                .check(PRODUCT);
        for (int i = 1; i < stages.size(); i++) {
            forbid(stages.get(i - 1), stages.subList(i, stages.size()).toArray(String[]::new));
        }
    }

    private static void forbid(String users, String... used) {
        noClasses()
                .that()
                .resideInAPackage(users)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PRODUCT);
    }
}
