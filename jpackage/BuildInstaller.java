import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Turns the built program into this platform's installer and a portable archive, in target/installer. The Maven
 * profile "installer" runs it from the project's root, with the program's folder and its version.
 */
public final class BuildInstaller {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    private static final String NATIVE_SUFFIX = WINDOWS ? ".dll" : MAC ? ".dylib" : ".so";

    /** JavaFX brings java.desktop and java.xml. LWJGL needs jdk.unsupported. */
    private static final String MODULES = "javafx.controls,java.logging,jdk.unsupported";

    /**
     * On Windows it also decides the product code and the registry key. Neither may be that of release 1.0, whose
     * vendor was "Rawsmith": Windows would refuse to install until 1.0 was removed, and its data with it.
     */
    private static final String VENDOR = "The Rawsmith contributors";

    private static final Path OUT = Path.of("target", "installer");
    private static final Path WORK = Path.of("target", "installer-work").toAbsolutePath();
    private static final Path APP = WORK.resolve("app");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path IMAGE = WORK.resolve(MAC ? "Rawsmith.app" : "Rawsmith");

    private BuildInstaller() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path dist = Path.of(arguments[0]);
        String version = arguments[1];
        delete(OUT);
        delete(WORK);
        Files.createDirectories(OUT);
        linkRuntime(dist.resolve("javafx"));
        gatherApp(dist);
        archiveRuntimeClasses();
        makeImage(version);
        makePortableArchive(version);
        makeInstaller(version);
        for (Path made : list(OUT)) {
            System.out.printf("%s: %.1f MB%n", made, Files.size(made) / 1e6);
        }
    }

    private static void linkRuntime(Path javafx) throws IOException, InterruptedException {
        run(
                tool("jlink"),
                "--module-path=" + javafx,
                "--add-modules=" + MODULES,
                "--output=" + RUNTIME,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--exclude-resources=glob:/javafx.graphics/*" + NATIVE_SUFFIX);
        for (Path jar : list(javafx)) {
            // JavaFX looks here first and on the PATH next, where another Java's glass.dll may be.
            unpackNatives(jar, "/", RUNTIME.resolve(WINDOWS ? "bin/javafx" : "lib"));
        }
        if (!WINDOWS && !MAC) {
            // Nothing uses AWT or sound, whose libraries would need further packages.
            for (Path library : list(RUNTIME.resolve("lib"))) {
                if (name(library)
                        .matches("lib(j?awt.*|fontmanager|freetype|javajpeg|jsound|lcms|mlib.*|splash.*)\\.so")) {
                    delete(library);
                }
            }
        }
    }

    /** Libraries that are found in the runtime are not unpacked into the user's home at each first start. */
    private static void unpackNatives(Path jar, String folder, Path destination) throws IOException {
        Files.createDirectories(destination);
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Path entry : list(zip.getPath(folder))) {
                Path target = destination.resolve(name(entry));
                if (name(entry).endsWith(NATIVE_SUFFIX) && !Files.exists(target)) {
                    Files.copy(entry, target);
                }
            }
        }
    }

    private static void gatherApp(Path dist) throws IOException {
        copy(dist, APP);
        delete(APP.resolve("javafx"));
        delete(APP.resolve("refresh.ps1"));
        delete(APP.resolve(WINDOWS ? "start.sh" : "start.cmd"));
        copy(Path.of("jpackage", "licenses"), APP.resolve("licenses"));
        copy(Path.of("LICENSE"), APP.resolve("licenses/Rawsmith.txt"));
        Files.writeString(APP.resolve("build-id"), UUID.randomUUID() + "\n");
        String notices = Files.readString(APP.resolve("licenses/THIRD-PARTY-NOTICES.txt"));
        for (Path jar : list(APP.resolve("lib"))) {
            String artifact = name(jar).replaceFirst("-\\d.*", "");
            if (!artifact.startsWith("rawsmith-") && !notices.contains(artifact)) {
                throw new IOException(artifact + " is bundled, but THIRD-PARTY-NOTICES.txt does not name it");
            }
            if (artifact.equals("jna")) {
                // It is called by the file watcher on macOS, and for the console and message boxes on Windows.
                String kept = WINDOWS ? "(?!win32-)" : MAC ? "(?!darwin)" : "";
                dropEntries(jar, "/com/sun/jna/" + kept + ".*\\.(so|dll|a|jnilib)");
            } else if (artifact.equals("controlsfx")) {
                // Font Awesome, which Rawsmith never shows, has a licence of its own.
                dropEntries(jar, ".*\\.ttf");
            } else if (artifact.equals("org.eclipse.fx.drift")) {
                unpackNatives(jar, "/native", RUNTIME.resolve(WINDOWS ? "bin" : "lib"));
                dropEntries(jar, "/native/.+");
                Path options = APP.resolve("driftfx.options");
                String otherPipeline = WINDOWS ? ".*prism\\.es2.*\\R" : ".*prism\\.d3d.*\\R";
                Files.writeString(options, Files.readString(options).replaceAll(otherPipeline, ""));
            }
        }
    }

    /** An archive of the runtime's own classes holds wherever the program is put; one with our jars would not. */
    private static void archiveRuntimeClasses() throws IOException, InterruptedException {
        Path java = RUNTIME.resolve("bin/java");
        Path classes = WORK.resolve("classes.list");
        run(
                java,
                "-XX:DumpLoadedClassList=" + classes,
                "-cp",
                APP.resolve("rawsmith.jar"),
                "rawsmith.app.ClassListTraining");
        run(java, "-Xlog:disable", "-Xshare:dump", "-XX:SharedClassListFile=" + classes);
    }

    private static void makeImage(String version) throws IOException, InterruptedException {
        List<Object> options = new ArrayList<>(List.of(
                "--type",
                "app-image",
                "--dest",
                WORK,
                "--input",
                APP,
                "--runtime-image",
                RUNTIME,
                "--main-jar",
                "rawsmith.jar",
                "--main-class",
                "rawsmith.app.Main"));
        for (Path file : List.of(APP.resolve("window.options"), APP.resolve("driftfx.options"))) {
            for (String line : Files.exists(file) ? optionLines(file) : List.<String>of()) {
                options.addAll(List.of("--java-options", line));
            }
        }
        jpackage(version, options);
        if (WINDOWS) {
            copy(Path.of("jpackage/windows/rawsmith.cmd"), IMAGE.resolve("bin/rawsmith.cmd"));
        } else if (!MAC) {
            copy(Path.of("jpackage/linux/rawsmith"), IMAGE.resolve("bin/rawsmith"));
            copy(Path.of("jpackage/linux/menu-entry.desktop"), IMAGE.resolve("lib/rawsmith.desktop"));
        }
    }

    private static void makePortableArchive(String version) throws IOException, InterruptedException {
        String system = WINDOWS ? "windows" : MAC ? "macos" : "linux";
        Path stem = OUT.resolve("rawsmith-" + version + "-" + system + "-" + System.getProperty("os.arch"));
        if (WINDOWS) {
            run(tool("jar"), "--create", "--no-manifest", "--file", stem + ".zip", "-C", WORK, name(IMAGE));
        } else {
            run("tar", "-czf", stem + ".tar.gz", "-C", WORK, name(IMAGE));
        }
    }

    private static void makeInstaller(String version) throws IOException, InterruptedException {
        List<Object> options = new ArrayList<>(List.of("--app-image", IMAGE, "--dest", OUT));
        if (WINDOWS) {
            for (String line : optionLines(Path.of("jpackage/windows/msi.options"))) {
                options.addAll(List.of(line.split(" ", 2)));
            }
        } else if (MAC) {
            options.addAll(List.of("--type", "dmg"));
        } else {
            // The control file there has our own Depends: jpackage's would miss EGL and Mesa, and suit one
            // distribution.
            options.addAll(
                    List.of("--type", "deb", "--linux-package-name", "rawsmith", "--resource-dir", "jpackage/linux"));
        }
        jpackage(version, options);
    }

    private static void jpackage(String version, List<Object> options) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(
                tool("jpackage"),
                "--name",
                "Rawsmith",
                "--vendor",
                VENDOR,
                "--app-version",
                version,
                "--description",
                "Editor and sprite previewer for Dwarf Fortress raws",
                "--icon",
                "resources/icon." + (WINDOWS ? "ico" : MAC ? "icns" : "png")));
        command.addAll(options);
        run(command.toArray());
    }

    private static List<String> optionLines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("-"))
                .toList();
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private static void run(Object... command) throws IOException, InterruptedException {
        List<String> words = Stream.of(command).map(String::valueOf).toList();
        int status = new ProcessBuilder(words).inheritIO().start().waitFor();
        if (status != 0) {
            throw new IOException(words.get(0) + " ended with status " + status);
        }
    }

    private static void dropEntries(Path jar, String pattern) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Path entry : walk(zip.getPath("/"))) {
                if (entry.toString().matches(pattern)) {
                    Files.delete(entry);
                }
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        for (Path source : walk(from)) {
            Files.copy(source, to.resolve(from.relativize(source)), StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            for (Path path :
                    walk(tree).stream().sorted(Comparator.reverseOrder()).toList()) {
                // Windows refuses to delete a read-only file, and jpackage's launcher is one.
                if (WINDOWS) {
                    Files.setAttribute(path, "dos:readonly", false);
                }
                Files.delete(path);
            }
        }
    }

    private static List<Path> walk(Path tree) throws IOException {
        try (Stream<Path> paths = Files.walk(tree)) {
            return paths.toList();
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        }
    }

    private static String name(Path path) {
        return path.getFileName().toString();
    }
}
