package io.buttonwood.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Javadoc's own check for missing comments would also demand a tag for every parameter and result. */
class JavadocTest {
    @ParameterizedTest
    @ValueSource(strings = {"sdk-api", "sdk-session", "sdk-fix", "sdk-binary", "src-test-fixtures"})
    void everyPublicTypeAndMethodHasJavadoc(String module) throws IOException {
        assertThat(undocumented(Jvm.ROOT.resolve(module).resolve("src/main/java")))
                .isEmpty();
    }

    @Test
    void aMissingCommentIsFound(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("A.java"), """
                public interface A {
                    void bare();
                    /** Does it. */ void documented();
                    @Override String toString();
                    class B { public B() {} void hidden() {} }
                }""");

        assertThat(undocumented(directory)).containsExactly("A", "A.bare", "B", "B.<init>");
    }

    private static List<String> undocumented(Path directory) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> names = new ArrayList<>();
        try (Stream<Path> all = Files.walk(directory);
                StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            List<Path> sources = all.filter(file -> file.toString().endsWith(".java")
                            && !directory.relativize(file).toString().contains("internal"))
                    .toList();
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                new Finder(Trees.instance(task)).scan(unit, names);
            }
        }
        return names;
    }

    private static final class Finder extends TreePathScanner<Void, List<String>> {
        private final Trees trees;

        Finder(Trees trees) {
            this.trees = trees;
        }

        @Override
        public Void visitClass(ClassTree type, List<String> names) {
            return check(type.getModifiers(), type.getSimpleName().toString(), names)
                    ? super.visitClass(type, names)
                    : null;
        }

        @Override
        public Void visitMethod(MethodTree method, List<String> names) {
            if (!method.getModifiers().toString().contains("@Override")) {
                ClassTree owner = (ClassTree) getCurrentPath().getParentPath().getLeaf();
                check(method.getModifiers(), owner.getSimpleName() + "." + method.getName(), names);
            }
            return null;
        }

        /** Returns whether users can see the declaration. */
        private boolean check(ModifiersTree modifiers, String name, List<String> names) {
            TreePath path = getCurrentPath();
            boolean visible = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                    ? !modifiers.getFlags().contains(Modifier.PRIVATE)
                    : modifiers.getFlags().contains(Modifier.PUBLIC)
                            || modifiers.getFlags().contains(Modifier.PROTECTED);
            if (visible && trees.getDocComment(path) == null) {
                names.add(name);
            }
            return visible;
        }
    }
}
