package rawsmith.app.features.ide.create;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Documents;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.objects.scaffold.Changes;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

/** Makes and moves the files that templates and quick fixes ask for. It never overwrites one. */
public final class ChangeWriter {
    private final Ide ide;
    private final Workbench workbench;

    public ChangeWriter(Ide ide) {
        this.ide = ide;
        this.workbench = ide.workbench();
    }

    /** Writes the new files, makes the edits if their text is still that of the basis, and puts the caret where the work goes on. */
    public void write(Analysis basis, Changes changes) {
        Futures.detach(create(changes)
                .thenCompose(made -> {
                    workbench.project().filesChanged();
                    return changes.edits().isEmpty()
                            ? CompletableFuture.completedFuture(true)
                            : ide.apply(basis, changes.edits());
                })
                .thenAccept(applied -> {
                    if (applied) {
                        workbench.editors().reveal(changes.show(), Span.at(changes.caret()));
                    }
                }));
    }

    /** Writes only the new folders and files. True if there were any. */
    CompletableFuture<Boolean> create(Changes changes) {
        if (changes.folders().isEmpty()
                && changes.texts().isEmpty()
                && changes.images().isEmpty()) {
            return CompletableFuture.completedFuture(false);
        }
        return workbench.tasks().run("Writing the new files", progress -> {
            Map<Path, byte[]> files = new LinkedHashMap<>();
            for (Changes.NewText text : changes.texts()) {
                files.put(text.path(), TextFile.of(text.text()).toBytes());
            }
            changes.images().forEach(image -> files.put(image.path(), image.bytes()));
            for (Path file : files.keySet()) {
                refuseExisting(file);
            }
            for (Path folder : Stream.concat(
                            changes.folders().stream(), files.keySet().stream().map(Path::getParent))
                    .toList()) {
                makeFolder(folder);
            }
            AtomicSave.writeAll(files);
            return true;
        });
    }

    /** Saves the document if need be, gives its file another name or folder, and opens it there. */
    public void move(Document document, Path target) {
        Documents documents = workbench.documents();
        Path source = document.path();
        Futures.detach(
                (document.modified().getValue() ? documents.save(document) : CompletableFuture.completedFuture(true))
                        .thenCompose(
                                saved -> saved ? documents.close(document) : CompletableFuture.completedFuture(false))
                        .thenCompose(closed -> !closed
                                ? CompletableFuture.completedFuture(source)
                                : workbench
                                        .tasks()
                                        .run("Renaming the file", progress -> moveFile(source, target))
                                        .exceptionally(Futures.orElse(source)))
                        .thenCompose(now -> {
                            workbench.project().filesChanged();
                            return documents.open(now);
                        }));
    }

    private static Path moveFile(Path source, Path target) throws IOException {
        makeFolder(Objects.requireNonNull(target.getParent()));
        // Where letter case does not tell files apart, the name must be changed in two steps.
        boolean caseOnly = Files.exists(target)
                && source.toString().equalsIgnoreCase(target.toString())
                && Files.isSameFile(source, target);
        if (!caseOnly) {
            refuseExisting(target);
        }
        try {
            return caseOnly ? moveInTwoSteps(source, target) : Files.move(source, target);
        } catch (IOException fault) {
            throw FileFault.of("rename", source, fault);
        }
    }

    /** The game does not read the name in between, so a failure must not leave the file under it unannounced. */
    static Path moveInTwoSteps(Path source, Path target) throws IOException {
        Path between = Files.move(source, source.resolveSibling(source.getFileName() + ".renaming"));
        try {
            return Files.move(between, target);
        } catch (IOException fault) {
            try {
                Files.move(between, source);
            } catch (IOException stuck) {
                throw new FileFault(
                        "rename", source, FileFault.reasonFor(fault) + "; it is now named " + between.getFileName());
            }
            throw fault;
        }
    }

    private static void refuseExisting(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(file + " already exists, and was left as it is.");
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException fault) {
            throw FileFault.of("make", folder, fault);
        }
    }
}
